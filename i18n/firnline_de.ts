<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-note>Machine-translated, and not checked by a German speaker.</extra-note>
  <context>
    <name>Firnline</name>
    <message>
      <source>0 Sample data</source>
      <translation>0 Beispieldaten</translation>
    </message>
    <message>
      <source>1 Radar lines</source>
      <translation>1 Radarprofile</translation>
    </message>
    <message>
      <source>2 Velocity and depth</source>
      <translation>2 Geschwindigkeit und Tiefe</translation>
    </message>
    <message>
      <source>3 Seismic sounding</source>
      <translation>3 Seismik</translation>
    </message>
    <message>
      <source>4 Ice cores</source>
      <translation>4 Eiskerne</translation>
    </message>
    <message>
      <source>5 Surfaces</source>
      <translation>5 Flächen</translation>
    </message>
    <message>
      <source>Make the sample survey</source>
      <translation>Beispielmessung erzeugen</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Startwert des Zufallsgenerators</translation>
    </message>
    <message>
      <source>Survey folder</source>
      <translation>Ordner der Messung</translation>
    </message>
    <message>
      <source>Edit radar lines</source>
      <translation>Radarprofile bearbeiten</translation>
    </message>
    <message>
      <source>Traverse</source>
      <translation>Traverse</translation>
    </message>
    <message>
      <source>Lines to edit</source>
      <translation>Zu bearbeitende Profile</translation>
    </message>
    <message>
      <source>Places are given by</source>
      <translation>Orte angegeben als</translation>
    </message>
    <message>
      <source>Keep from</source>
      <translation>Behalten ab</translation>
    </message>
    <message>
      <source>Keep up to</source>
      <translation>Behalten bis</translation>
    </message>
    <message>
      <source>Split at</source>
      <translation>Teilen bei</translation>
    </message>
    <message>
      <source>Split at pauses</source>
      <translation>An Pausen teilen</translation>
    </message>
    <message>
      <source>Split at turns of (°)</source>
      <translation>An Kehren teilen ab (°)</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Umkehren</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>Verbinden</translation>
    </message>
    <message>
      <source>Edited traverse</source>
      <translation>Bearbeitete Traverse</translation>
    </message>
    <message>
      <source>Export picks to an archive</source>
      <translation>Picks für ein Archiv exportieren</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Picks</translation>
    </message>
    <message>
      <source>Picks: columns</source>
      <translation>Picks: Spalten</translation>
    </message>
    <message>
      <source>Archive</source>
      <translation>Archiv</translation>
    </message>
    <message>
      <source>Date of the survey</source>
      <translation>Datum der Messung</translation>
    </message>
    <message>
      <source>Lowest confidence used</source>
      <translation>Geringste verwendete Konfidenz</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Export radar lines to SEG-Y</source>
      <translation>Radarprofile als SEG-Y exportieren</translation>
    </message>
    <message>
      <source>SEG-Y files</source>
      <translation>SEG-Y-Dateien</translation>
    </message>
    <message>
      <source>Import picks</source>
      <translation>Picks importieren</translation>
    </message>
    <message>
      <source>Files or folders</source>
      <translation>Dateien oder Ordner</translation>
    </message>
    <message>
      <source>Coordinate reference system</source>
      <translation>Koordinatenbezugssystem</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizont</translation>
    </message>
    <message>
      <source>Tables: columns</source>
      <translation>Tabellen: Spalten</translation>
    </message>
    <message>
      <source>Import radar files</source>
      <translation>Radardateien importieren</translation>
    </message>
    <message>
      <source>Radar files or folders</source>
      <translation>Radardateien oder Ordner</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <source>Positions: columns</source>
      <translation>Positionen: Spalten</translation>
    </message>
    <message>
      <source>Antenna separation (m)</source>
      <translation>Antennenabstand (m)</translation>
    </message>
    <message>
      <source>Antenna frequency (MHz)</source>
      <translation>Antennenfrequenz (MHz)</translation>
    </message>
    <message>
      <source>Clock offset (s)</source>
      <translation>Uhrversatz (s)</translation>
    </message>
    <message>
      <source>Time scale of the positions</source>
      <translation>Zeitskala der Positionen</translation>
    </message>
    <message>
      <source>Sample interval (ns)</source>
      <translation>Abtastintervall (ns)</translation>
    </message>
    <message>
      <source>Distances from</source>
      <translation>Entfernungen aus</translation>
    </message>
    <message>
      <source>Trace spacing (m)</source>
      <translation>Spurabstand (m)</translation>
    </message>
    <message>
      <source>Heights from a DEM</source>
      <translation>Höhen aus einem DGM</translation>
    </message>
    <message>
      <source>Smooth heights over (m)</source>
      <translation>Höhen glätten über (m)</translation>
    </message>
    <message>
      <source>Height offset (m)</source>
      <translation>Höhenversatz (m)</translation>
    </message>
    <message>
      <source>Heights count from</source>
      <translation>Höhen bezogen auf</translation>
    </message>
    <message>
      <source>netCDF variable</source>
      <translation>netCDF-Variable</translation>
    </message>
    <message>
      <source>Plot radargrams</source>
      <translation>Radargramme zeichnen</translation>
    </message>
    <message>
      <source>Velocity model</source>
      <translation>Geschwindigkeitsmodell</translation>
    </message>
    <message>
      <source>Velocity model: columns</source>
      <translation>Geschwindigkeitsmodell: Spalten</translation>
    </message>
    <message>
      <source>Core log</source>
      <translation>Kernprofil</translation>
    </message>
    <message>
      <source>Core log: columns</source>
      <translation>Kernprofil: Spalten</translation>
    </message>
    <message>
      <source>Vertical axis</source>
      <translation>Senkrechte Achse</translation>
    </message>
    <message>
      <source>Velocity in ice (m/µs)</source>
      <translation>Geschwindigkeit im Eis (m/µs)</translation>
    </message>
    <message>
      <source>Mean ice temperature (°C)</source>
      <translation>Mittlere Eistemperatur (°C)</translation>
    </message>
    <message>
      <source>Mean ice pressure (bar)</source>
      <translation>Mittlerer Eisdruck (bar)</translation>
    </message>
    <message>
      <source>Contrast (%)</source>
      <translation>Kontrast (%)</translation>
    </message>
    <message>
      <source>File type</source>
      <translation>Dateityp</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Abbildungen</translation>
    </message>
    <message>
      <source>Process radar lines</source>
      <translation>Radarprofile bearbeiten</translation>
    </message>
    <message>
      <source>Recorded from</source>
      <translation>Aufgenommen von</translation>
    </message>
    <message>
      <source>Set time zero</source>
      <translation>Zeitnullpunkt setzen</translation>
    </message>
    <message>
      <source>Dewow</source>
      <translation>Dewow</translation>
    </message>
    <message>
      <source>Band-pass</source>
      <translation>Bandpass</translation>
    </message>
    <message>
      <source>Background removal</source>
      <translation>Hintergrund entfernen</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Verstärkung</translation>
    </message>
    <message>
      <source>Even trace spacing</source>
      <translation>Gleicher Spurabstand</translation>
    </message>
    <message>
      <source>Migration</source>
      <translation>Migration</translation>
    </message>
    <message>
      <source>Time zero at (ns)</source>
      <translation>Zeitnullpunkt bei (ns)</translation>
    </message>
    <message>
      <source>Low cut (MHz)</source>
      <translation>Untere Grenzfrequenz (MHz)</translation>
    </message>
    <message>
      <source>High cut (MHz)</source>
      <translation>Obere Grenzfrequenz (MHz)</translation>
    </message>
    <message>
      <source>Repeat steps already done</source>
      <translation>Erledigte Schritte wiederholen</translation>
    </message>
    <message>
      <source>Processed traverse</source>
      <translation>Bearbeitete Traverse</translation>
    </message>
    <message>
      <source>Track horizons</source>
      <translation>Horizonte verfolgen</translation>
    </message>
    <message>
      <source>What to track</source>
      <translation>Was verfolgt wird</translation>
    </message>
    <message>
      <source>Number of layers</source>
      <translation>Anzahl der Schichten</translation>
    </message>
    <message>
      <source>Seeds</source>
      <translation>Stützpunkte</translation>
    </message>
    <message>
      <source>Seeds: columns</source>
      <translation>Stützpunkte: Spalten</translation>
    </message>
    <message>
      <source>Lowest confidence kept</source>
      <translation>Geringste Konfidenz</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Calibrate velocity on a core</source>
      <translation>Geschwindigkeit am Kern kalibrieren</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Schichten</translation>
    </message>
    <message>
      <source>Layers: columns</source>
      <translation>Schichten: Spalten</translation>
    </message>
    <message>
      <source>Calibrated velocity model</source>
      <translation>Kalibriertes Geschwindigkeitsmodell</translation>
    </message>
    <message>
      <source>Error of the velocity in ice (m/µs)</source>
      <translation>Fehler der Geschwindigkeit im Eis (m/µs)</translation>
    </message>
    <message>
      <source>Radar depth less core depth (m)</source>
      <translation>Radartiefe minus Kerntiefe (m)</translation>
    </message>
    <message>
      <source>Error of the offset (m)</source>
      <translation>Fehler des Versatzes (m)</translation>
    </message>
    <message>
      <source>CDP velocity</source>
      <translation>CDP-Geschwindigkeit</translation>
    </message>
    <message>
      <source>Gather</source>
      <translation>Spurengruppe</translation>
    </message>
    <message>
      <source>Further gathers</source>
      <translation>Weitere Sektionen</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>Medium</translation>
    </message>
    <message>
      <source>First offset (m)</source>
      <translation>Erster Offset (m)</translation>
    </message>
    <message>
      <source>Offset step (m)</source>
      <translation>Offsetschritt (m)</translation>
    </message>
    <message>
      <source>Mixing law</source>
      <translation>Mischungsgesetz</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Ort</translation>
    </message>
    <message>
      <source>Expected velocity in dry ice (m/µs)</source>
      <translation>Erwartete Geschwindigkeit in trockenem Eis (m/µs)</translation>
    </message>
    <message>
      <source>Spectrum to pick on</source>
      <translation>Spektrum zum Picken</translation>
    </message>
    <message>
      <source>Stretch mute (%)</source>
      <translation>Streckungsgrenze (%)</translation>
    </message>
    <message>
      <source>Edited reflections</source>
      <translation>Bearbeitete Reflexionen</translation>
    </message>
    <message>
      <source>Edited reflections: columns</source>
      <translation>Bearbeitete Reflexionen: Spalten</translation>
    </message>
    <message>
      <source>Table of picked times: columns</source>
      <translation>Tabelle gepickter Laufzeiten: Spalten</translation>
    </message>
    <message>
      <source>Site name</source>
      <translation>Name des Ortes</translation>
    </message>
    <message>
      <source>Reflections</source>
      <translation>Reflexionen</translation>
    </message>
    <message>
      <source>Stacked trace</source>
      <translation>Gestapelte Spur</translation>
    </message>
    <message>
      <source>Summary of each site</source>
      <translation>Übersicht je Standort</translation>
    </message>
    <message>
      <source>Velocity of the surface wave (m/µs)</source>
      <translation>Geschwindigkeit der Oberflächenwelle (m/µs)</translation>
    </message>
    <message>
      <source>Firn correction (m)</source>
      <translation>Firnkorrektur (m)</translation>
    </message>
    <message>
      <source>Error of the firn correction (m)</source>
      <translation>Fehler der Firnkorrektur (m)</translation>
    </message>
    <message>
      <source>Water content (% by volume)</source>
      <translation>Wassergehalt (Vol.-%)</translation>
    </message>
    <message>
      <source>Error of the water content (% by volume)</source>
      <translation>Fehler des Wassergehalts (Vol.-%)</translation>
    </message>
    <message>
      <source>Convert picks to depth</source>
      <translation>Picks in Tiefe umrechnen</translation>
    </message>
    <message>
      <source>Velocity in ice, without a model (m/µs)</source>
      <translation>Geschwindigkeit im Eis, ohne Modell (m/µs)</translation>
    </message>
    <message>
      <source>Density of snow or firn, without a model (kg/m³)</source>
      <translation>Dichte von Schnee oder Firn, ohne Modell (kg/m³)</translation>
    </message>
    <message>
      <source>Error of that density (kg/m³)</source>
      <translation>Fehler dieser Dichte (kg/m³)</translation>
    </message>
    <message>
      <source>Surface elevation (DEM)</source>
      <translation>Oberflächenhöhe (DHM)</translation>
    </message>
    <message>
      <source>Picks with depth</source>
      <translation>Picks mit Tiefe</translation>
    </message>
    <message>
      <source>Firn correction</source>
      <translation>Firnkorrektur</translation>
    </message>
    <message>
      <source>Density log</source>
      <translation>Dichteprofil</translation>
    </message>
    <message>
      <source>Density log: columns</source>
      <translation>Dichteprofil: Spalten</translation>
    </message>
    <message>
      <source>Mean annual temperature (°C)</source>
      <translation>Jahresmitteltemperatur (°C)</translation>
    </message>
    <message>
      <source>Accumulation (m w.e./a)</source>
      <translation>Akkumulation (m w.e./a)</translation>
    </message>
    <message>
      <source>Surface density (kg/m³)</source>
      <translation>Dichte an der Oberfläche (kg/m³)</translation>
    </message>
    <message>
      <source>Bare ice, if neither log nor climate is given</source>
      <translation>Blankeis, wenn weder Profil noch Klima angegeben ist</translation>
    </message>
    <message>
      <source>Firn air content (m)</source>
      <translation>Luftgehalt des Firns (m)</translation>
    </message>
    <message>
      <source>Bed position and dip</source>
      <translation>Lage und Fallen des Betts</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>Einsätze</translation>
    </message>
    <message>
      <source>Arrivals: columns</source>
      <translation>Einsätze: Spalten</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Schüsse</translation>
    </message>
    <message>
      <source>Shots: columns</source>
      <translation>Schüsse: Spalten</translation>
    </message>
    <message>
      <source>P velocity in ice (m/s)</source>
      <translation>P-Geschwindigkeit im Eis (m/s)</translation>
    </message>
    <message>
      <source>Firn profile</source>
      <translation>Firnprofil</translation>
    </message>
    <message>
      <source>Firn profile: columns</source>
      <translation>Firnprofil: Spalten</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Shot depth (m)</source>
      <translation>Schusstiefe (m)</translation>
    </message>
    <message>
      <source>Trigger delay (ms)</source>
      <translation>Triggerverzögerung (ms)</translation>
    </message>
    <message>
      <source>Error of the times (ms)</source>
      <translation>Fehler der Zeiten (ms)</translation>
    </message>
    <message>
      <source>Error of the positions (m)</source>
      <translation>Fehler der Positionen (m)</translation>
    </message>
    <message>
      <source>Error of the velocity (m/s)</source>
      <translation>Fehler der Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Bed points</source>
      <translation>Bettpunkte</translation>
    </message>
    <message>
      <source>Ray paths</source>
      <translation>Strahlwege</translation>
    </message>
    <message>
      <source>Velocity in ice that was used (m/s)</source>
      <translation>Verwendete Geschwindigkeit im Eis (m/s)</translation>
    </message>
    <message>
      <source>Error of the velocity in ice (m/s)</source>
      <translation>Fehler der Geschwindigkeit im Eis (m/s)</translation>
    </message>
    <message>
      <source>Velocity in ice by the moveout of long spreads (m/s)</source>
      <translation>Geschwindigkeit im Eis aus dem Moveout langer Auslagen (m/s)</translation>
    </message>
    <message>
      <source>Pick seismic arrivals</source>
      <translation>Seismische Einsätze picken</translation>
    </message>
    <message>
      <source>Shot files or folders</source>
      <translation>Schussdateien oder Ordner</translation>
    </message>
    <message>
      <source>Geophone positions</source>
      <translation>Geophonpositionen</translation>
    </message>
    <message>
      <source>Geophone positions: columns</source>
      <translation>Geophonpositionen: Spalten</translation>
    </message>
    <message>
      <source>Shot positions</source>
      <translation>Schusspositionen</translation>
    </message>
    <message>
      <source>Shot positions: columns</source>
      <translation>Schusspositionen: Spalten</translation>
    </message>
    <message>
      <source>Pick the bed reflection</source>
      <translation>Bettreflexion picken</translation>
    </message>
    <message>
      <source>Echo after (ms)</source>
      <translation>Echo nach (ms)</translation>
    </message>
    <message>
      <source>Echo before (ms)</source>
      <translation>Echo vor (ms)</translation>
    </message>
    <message>
      <source>Rough depth of the bed (m)</source>
      <translation>Ungefähre Tiefe des Betts (m)</translation>
    </message>
    <message>
      <source>Stack repeated shots</source>
      <translation>Wiederholte Schüsse stapeln</translation>
    </message>
    <message>
      <source>Rough P velocity in ice (m/s)</source>
      <translation>Ungefähre P-Geschwindigkeit im Eis (m/s)</translation>
    </message>
    <message>
      <source>Plots of all records</source>
      <translation>Abbildungen aller Aufzeichnungen</translation>
    </message>
    <message>
      <source>Seismic refraction</source>
      <translation>Refraktionsseismik</translation>
    </message>
    <message>
      <source>First breaks</source>
      <translation>Ersteinsätze</translation>
    </message>
    <message>
      <source>First breaks: columns</source>
      <translation>Ersteinsätze: Spalten</translation>
    </message>
    <message>
      <source>Known velocity of the bed (m/s)</source>
      <translation>Bekannte Geschwindigkeit des Betts (m/s)</translation>
    </message>
    <message>
      <source>Velocity of a hidden layer (m/s)</source>
      <translation>Geschwindigkeit einer verborgenen Schicht (m/s)</translation>
    </message>
    <message>
      <source>Depth of the bed under the middle of the line (m)</source>
      <translation>Tiefe des Betts unter der Profilmitte (m)</translation>
    </message>
    <message>
      <source>Error of the bed's depth (m)</source>
      <translation>Fehler der Betttiefe (m)</translation>
    </message>
    <message>
      <source>Dip of the bed along the line (°)</source>
      <translation>Neigung des Betts entlang des Profils (°)</translation>
    </message>
    <message>
      <source>Error of the bed's dip (°)</source>
      <translation>Fehler der Bettneigung (°)</translation>
    </message>
    <message>
      <source>Velocity of the bed (m/s)</source>
      <translation>Geschwindigkeit des Betts (m/s)</translation>
    </message>
    <message>
      <source>Error of the bed's velocity (m/s)</source>
      <translation>Fehler der Bettgeschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Date horizons</source>
      <translation>Horizonte datieren</translation>
    </message>
    <message>
      <source>Depth–age table</source>
      <translation>Tiefen-Alters-Tabelle</translation>
    </message>
    <message>
      <source>Depth–age table: columns</source>
      <translation>Tiefen-Alters-Tabelle: Spalten</translation>
    </message>
    <message>
      <source>Location of the core</source>
      <translation>Ort des Kerns</translation>
    </message>
    <message>
      <source>Depth–age table of a second core</source>
      <translation>Tiefe-Alter-Tabelle eines zweiten Kerns</translation>
    </message>
    <message>
      <source>Depth–age table of a second core: columns</source>
      <translation>Tiefe-Alter-Tabelle eines zweiten Kerns: Spalten</translation>
    </message>
    <message>
      <source>Location of the second core</source>
      <translation>Ort des zweiten Kerns</translation>
    </message>
    <message>
      <source>Year of the radar survey</source>
      <translation>Jahr der Radarmessung</translation>
    </message>
    <message>
      <source>Ages count from</source>
      <translation>Alter bezogen auf</translation>
    </message>
    <message>
      <source>Greatest distance to the core (m)</source>
      <translation>Größter Abstand zum Kern (m)</translation>
    </message>
    <message>
      <source>Ice thickness (m)</source>
      <translation>Eisdicke (m)</translation>
    </message>
    <message>
      <source>Dated picks</source>
      <translation>Datierte Picks</translation>
    </message>
    <message>
      <source>Greatest disagreement between cores (a)</source>
      <translation>Größte Abweichung zwischen den Kernen (a)</translation>
    </message>
    <message>
      <source>DECOMP: density and ice conductivity</source>
      <translation>DECOMP: Dichte und Leitfähigkeit des Eises</translation>
    </message>
    <message>
      <source>Dielectric log</source>
      <translation>Dielektrisches Profil</translation>
    </message>
    <message>
      <source>Dielectric log: columns</source>
      <translation>Dielektrisches Profil: Spalten</translation>
    </message>
    <message>
      <source>Frequency of the log (kHz)</source>
      <translation>Messfrequenz des Profils (kHz)</translation>
    </message>
    <message>
      <source>Bin size (m)</source>
      <translation>Intervallbreite (m)</translation>
    </message>
    <message>
      <source>Permittivity of ice</source>
      <translation>Permittivität von Eis</translation>
    </message>
    <message>
      <source>Error of the measurements (%)</source>
      <translation>Messfehler (%)</translation>
    </message>
    <message>
      <source>Error of the density log (kg/m³)</source>
      <translation>Fehler des Dichteprofils (kg/m³)</translation>
    </message>
    <message>
      <source>Decomposed log</source>
      <translation>Zerlegtes Profil</translation>
    </message>
    <message>
      <source>Slope of the density against the density log</source>
      <translation>Steigung der Dichte gegen das Dichteprofil</translation>
    </message>
    <message>
      <source>χ² of the density against the density log</source>
      <translation>χ² der Dichte gegen das Dichteprofil</translation>
    </message>
    <message>
      <source>Tie a log to a core</source>
      <translation>Profil an einen Kern anbinden</translation>
    </message>
    <message>
      <source>Log</source>
      <translation>Messprofil</translation>
    </message>
    <message>
      <source>Log: columns</source>
      <translation>Messprofil: Spalten</translation>
    </message>
    <message>
      <source>Reference log</source>
      <translation>Referenzprofil</translation>
    </message>
    <message>
      <source>Reference log: columns</source>
      <translation>Referenzprofil: Spalten</translation>
    </message>
    <message>
      <source>Tie points</source>
      <translation>Bindepunkte</translation>
    </message>
    <message>
      <source>Tie points: columns</source>
      <translation>Bindepunkte: Spalten</translation>
    </message>
    <message>
      <source>Greatest shift (m)</source>
      <translation>Größte Verschiebung (m)</translation>
    </message>
    <message>
      <source>Greatest stretch (%)</source>
      <translation>Größte Dehnung (%)</translation>
    </message>
    <message>
      <source>Surrogates</source>
      <translation>Surrogate</translation>
    </message>
    <message>
      <source>Tied log</source>
      <translation>Angebundenes Profil</translation>
    </message>
    <message>
      <source>Correlation after the tie</source>
      <translation>Korrelation nach der Anbindung</translation>
    </message>
    <message>
      <source>Chance that unrelated logs tie as well</source>
      <translation>Wahrscheinlichkeit, dass fremde Profile ebenso gut passen</translation>
    </message>
    <message>
      <source>Synthetic radar trace</source>
      <translation>Synthetische Radarspur</translation>
    </message>
    <message>
      <source>Radar frequency (MHz)</source>
      <translation>Radarfrequenz (MHz)</translation>
    </message>
    <message>
      <source>Wavelet</source>
      <translation>Wavelet</translation>
    </message>
    <message>
      <source>Synthetic trace</source>
      <translation>Synthetische Spur</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Querschnitte</translation>
    </message>
    <message>
      <source>Section lines</source>
      <translation>Schnittlinien</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Flächen</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Unsicherheit</translation>
    </message>
    <message>
      <source>Seismic bed points</source>
      <translation>Seismische Bettpunkte</translation>
    </message>
    <message>
      <source>Seismic bed points: columns</source>
      <translation>Seismische Bettpunkte: Spalten</translation>
    </message>
    <message>
      <source>Greatest distance of seismic points (m)</source>
      <translation>Größter Abstand seismischer Punkte (m)</translation>
    </message>
    <message>
      <source>Distance between samples (m)</source>
      <translation>Abstand der Stützstellen (m)</translation>
    </message>
    <message>
      <source>The surfaces are</source>
      <translation>Die Flächen sind</translation>
    </message>
    <message>
      <source>Profile points</source>
      <translation>Profilpunkte</translation>
    </message>
    <message>
      <source>Longitudinal section</source>
      <translation>Längsschnitt</translation>
    </message>
    <message>
      <source>Crossovers and levelling</source>
      <translation>Kreuzungspunkte und Ausgleich</translation>
    </message>
    <message>
      <source>Longest gap (m)</source>
      <translation>Längste Lücke (m)</translation>
    </message>
    <message>
      <source>Crossovers</source>
      <translation>Kreuzungspunkte</translation>
    </message>
    <message>
      <source>Levelled picks</source>
      <translation>Ausgeglichene Picks</translation>
    </message>
    <message>
      <source>RMS misfit</source>
      <translation>RMS-Abweichung</translation>
    </message>
    <message>
      <source>RMS misfit after levelling</source>
      <translation>RMS-Abweichung nach dem Ausgleich</translation>
    </message>
    <message>
      <source>Grid surfaces</source>
      <translation>Flächen interpolieren</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>Points: columns</source>
      <translation>Punkte: Spalten</translation>
    </message>
    <message>
      <source>Field to grid</source>
      <translation>Zu interpolierendes Feld</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Zellgröße (m)</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Glacier outline</source>
      <translation>Gletscherumriss</translation>
    </message>
    <message>
      <source>Zero thickness at the margin</source>
      <translation>Eisdicke null am Rand</translation>
    </message>
    <message>
      <source>Divides and fronts</source>
      <translation>Eisscheiden und Fronten</translation>
    </message>
    <message>
      <source>Greatest distance from data (m)</source>
      <translation>Größter Abstand von den Daten (m)</translation>
    </message>
    <message>
      <source>The field is a</source>
      <translation>Das Feld ist eine</translation>
    </message>
    <message>
      <source>Field with the error</source>
      <translation>Feld mit dem Fehler</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Äquidistanz</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Höhenlinien</translation>
    </message>
    <message>
      <source>Volume (m³)</source>
      <translation>Volumen (m³)</translation>
    </message>
    <message>
      <source>Error of the volume (m³)</source>
      <translation>Fehler des Volumens (m³)</translation>
    </message>
    <message>
      <source>Share of the volume far from any sounding (%)</source>
      <translation>Anteil des Volumens fern jeder Messung (%)</translation>
    </message>
    <message>
      <source>Share of the volume in blank cells (%)</source>
      <translation>Anteil des Volumens in leeren Zellen (%)</translation>
    </message>
    <message>
      <source>Relocate picks</source>
      <translation>Picks an den Reflexionspunkt versetzen</translation>
    </message>
    <message>
      <source>The lines were migrated</source>
      <translation>Die Profile wurden migriert</translation>
    </message>
    <message>
      <source>Relocated picks</source>
      <translation>Versetzte Picks</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Contrast</source>
      <translation>Kontrast</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Ganzes Profil</translation>
    </message>
    <message>
      <source>New horizon</source>
      <translation>Neuer Horizont</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Drag to pan. The wheel zooms along the line, and with Ctrl up and down.</source>
      <translation>Zum Verschieben ziehen. Das Mausrad zoomt entlang des Profils, mit Strg senkrecht.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Stützpunkt</translation>
    </message>
    <message>
      <source>Click on the echo. The horizon is tracked again between the seeds.</source>
      <translation>Auf das Echo klicken. Der Horizont wird zwischen den Stützpunkten neu verfolgt.</translation>
    </message>
    <message>
      <source>Erase</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Drag along the stretch of the horizon that is to go.</source>
      <translation>Entlang des Abschnitts ziehen, der aus dem Horizont entfernt werden soll.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <source>Radargram</source>
      <translation>Radargramm</translation>
    </message>
    <message>
      <source>Import radar files, then select a line of the traverse.</source>
      <translation>Radardateien importieren, dann ein Profil der Traverse auswählen.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>solid ice</source>
      <translation>massives Eis</translation>
    </message>
    <message>
      <source>new layer</source>
      <translation>neuer Layer</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>Spur</translation>
    </message>
    <message>
      <source>New picks have no depth yet. Save the layer, then convert it to depth.</source>
      <translation>Neue Picks haben noch keine Tiefe. Den Layer speichern und in Tiefe umrechnen.</translation>
    </message>
    <message>
      <source>Time (ns)</source>
      <translation>Zeit (ns)</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>Tiefe (m)</translation>
    </message>
    <message>
      <source>Elevation (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <source>Make the sample project…</source>
      <translation>Beispielprojekt erzeugen…</translation>
    </message>
    <message>
      <source>Where to put the sample project</source>
      <translation>Speicherort des Beispielprojekts</translation>
    </message>
    <message>
      <source>Making the sample project. It opens in about two minutes.</source>
      <translation>Das Beispielprojekt wird erzeugt. Es öffnet sich in etwa zwei Minuten.</translation>
    </message>
    <message>
      <source>The sample project was not made</source>
      <translation>Das Beispielprojekt wurde nicht erzeugt</translation>
    </message>
    <message>
      <source>Writes a simulated survey of an invented glacier, to learn and to test Firnline with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The files are in instrument formats, with GPS, noise and clutter. The truth is beside them, and README.txt in the folder says what is what.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes the noise, not the glacier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trims, splits, reverses and joins radar lines, in that order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines that are not named pass through unchanged. Distances start again from zero, so edit lines before you track them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines from 'Import radar files' or 'Process radar lines'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their names, with commas between. By default all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres along the line, or trace numbers from 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What lies before is cut off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What lies beyond is cut off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places on the line as it was, as in: 120.5; 300</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the radar moved on without recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>60 cuts a walked grid into its lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last trace becomes the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the order in which the lines are named.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes the bed's thicknesses as a table for GlaThiDa or Bedmap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'Import picks' reads both back. GlaThiDa takes whole metres, and Bedmap takes no errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With depths. Only those of the bed are written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only needed if a column or unit is not recognised. For example: depth=2 [cm]; density=rho; sheet=D2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whose columns to write.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As 2026-05-10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks with a lower confidence are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes each radar line as a SEG-Y file, for seismic software.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As is the custom for radar, the sample interval is in picoseconds, so that software will show nanoseconds as milliseconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads other people's picks or thicknesses into a picks layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa and IceBridge among them), and the picks of ImpDAR, RAGU, ReflexW and CReSIS. The leg through the air is taken off. Times still need 'Convert picks to depth'. The log ends with what each column was read as.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file that cannot be read is reported, and the others are imported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the output, and of coordinates that come without one. By default the local UTM zone, or polar stereographic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name for picks that have none. By default 'bed'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads radar field files into a traverse: a map layer with one feature for each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start here. It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, ImpDAR and CReSIS files, and the netCDF of NSIDC, BAS, UTIG and AWI. Positions come from the GPS file beside each line. Amplitudes are kept as recorded, in a folder beside the output layer. The log ends with a table of what was understood: check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose data files, or folders to search. A file that cannot be read is reported, and the others are imported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the lines' own GPS. Either points with a field trace (from 0), distance_m or time, or a line drawn from the first trace to the last. With several radar lines, a field 'line' says which is which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the output, and of positions that come without one. By default the local UTM zone, or polar stereographic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the header's. GSSI and ImpDAR files do not have one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the header's, or the estimate from the echoes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to the radar's clock before positions are matched by time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GPS time is 18 s ahead of UTC. auto goes by the track's format, and asks if that is unclear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the header's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto keeps the odometer's unless the GPS rules them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the odometer's and the GPS's distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the GPS's. Not for a flown line whose file has no surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a plain GPS, whose heights wander by metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to the GPS's heights, as for a pole or the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is recorded, and converts nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which of a file's gains or pulses to read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws each radar line as a figure, in time, depth or elevation, with its picks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn over the lines that they belong to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Converts between time and depth. Without one, the ice is taken as solid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn beside the end of each line in 10 cm means, converted with the velocity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto is depth if there is a velocity model and no core log, and otherwise time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default was measured at −32 °C in central Greenland. For snow or firn, give its mean velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If set, the velocity is taken to hold at −32 °C and is moved to this temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About 0.045 bar for each metre of thickness. It lowers the velocity very slightly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This share of the amplitudes lies between black and white.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Filters and migrates radar lines so that layers and the bed can be tracked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The defaults suit most glacier data. Each radargram keeps its history, and a step that it has already had, here or in ImpDAR, is not repeated unless you ask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground, or the air (aircraft or drone). auto goes by the file's own surface picks, or else by the echoes, and says what it found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the direct wave, allowing for its travel between the antennas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes the slow drift that follows the direct wave.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zero-phase, from 0.4 to 2 times the antenna frequency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>direct_wave spares flat layers. whole_record also removes ringing, and any flat layer with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spreading multiplies by time. agc evens out each trace, and hides how strong an echo was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stacks the traces recorded at stops. Migration needs it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves dipping echoes to where they came from. auto is phase_shift with a velocity model and stolt without. Flown lines always get phase_shift, through the air and the ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For migration through firn. Each line takes the nearest site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the pulse left, on the imported line's time axis. Replaces the direct wave's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lower corner of the band-pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The upper corner of the band-pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the usual spacing while moving.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applies every chosen step, whatever the history says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Follows the bed or internal layers along radar lines, and gives a pick for each trace.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bed pick's confidence is the probability that it is on the bed, and the report lists the stretches to look at. Where it goes wrong, give it seeds. Where it has no echo there are no picks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers follow one stratigraphy, so their neighbours carry them where they fade. A layer keeps its name on every line that crossings lead onto, and the report lists the mis-ties. Its confidence is the probability of still being on the same layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bed, internal layers, or both. With seeds, only the seeded horizons are tracked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most traceable ones are taken, spread over the depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the bed, 'surface' for that of a flown line), and either a position on the map or a line with its trace or distance_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 0 to 1. Picks below 0.5 are more likely wrong than right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refines the ice velocity from radar layers whose depths are known in a core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The right velocity is the one at which all layers share one offset between radar and core. The offset is radar depth less core depth. It is a difference of datum, such as the snow that fell between the two, and is not put into the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, and a horizon name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the firn correction. Without it, the offset includes that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No core and no picking by hand are needed. Offsets and time zero are checked against the air wave. To overrule the automatic picks, edit the output 'Reflections' and run again with it as 'Edited reflections'. A table of picked times can stand in for the traces. Several gathers give a site each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A radar file recorded with the antennas moving apart. Or a table of picked times, with the columns event, offset and time, and optionally gather, longitude and latitude. The direct waves are the events 'air' and 'surface'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each becomes a site of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>firn: firn over ice, by ray tracing. ice: one velocity, and its water content. any: Dix's layers alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the antennas on the nearest trace. By default from the header and the direct waves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much the distance between the antennas grows each trace.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How velocity follows density. air_in_ice and ice_in_air are the two limits of maxwell_garnett.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the midpoint. By default from the gather's GPS, if it has one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default was measured at −32 °C in central Greenland.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. Use 2 or more for temperate ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the pulse left, on the file's time axis. Replaces the direct wave's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ab_semblance also finds echoes that change sign with offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples that the moveout correction would stretch by more are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of automatic picks. A row needs twtt_ns and velocity_m_us.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of x and y in a table of picked times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the file's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns the travel times of picks into depths and elevations, each with its error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in snow one velocity or density. Depths count from the surface, also on a flown line. The error of a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water equivalent above it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Track horizons' or 'Import picks', or any table with twtt_ns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Firn correction' or 'CDP velocity'. Merge the layers of several sites to interpolate between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One mean density for dry snow or firn, from which the velocity follows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the GPS heights wherever it has a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the picks' own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a density log or from climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the uncertainty grows with that. With no log, give temperature and accumulation for the Herron–Langway model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth and density, as a layer or as the file came: text, PANGAEA, NOAA or a workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed without a log. With one, it guides the extension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the top metre, where no log gives it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the log is from. Needed to interpolate between several sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the log's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then the model is solid ice from the surface down, and the correction is zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where each seismic reflection came from, and the bed's dip and strike there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs the reflection on three or more geophones. In a line they give the distance to the bed and the dip along the line; crossing or parallel spreads add the dip across it. A shot that cannot be solved is reported with the reason, and the others go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Pick seismic arrivals', or a table with shot, x, y, z and reflected_ms. For one line, signed offsets and times are enough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m. Not needed with offsets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default from the firn profile or the direct waves, if they reach the ice; or else from the moveout of long spreads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Seismic refraction'. Rays are bent through it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exact takes any layout. The others are Röthlisberger's formulas, for squares and right triangles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For depths below the surface, and for points that have no elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the charge below the surface, for shots that do not give their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the shot went off, on the record's clock. By default from the first breaks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the picks' own; or else what spare geophones show; or else 0.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of each coordinate of each geophone and shot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fitted velocity's own error is added to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of coordinates in tables. Without one they are a local grid in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks the first break and the bed reflection on seismic shot records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It reads SEG-2, SEG-Y and Seismic Unix. Both times are onsets, on the record's clock. The echo is found by stacking across the spread; a window or a rough depth helps with a faint one. Look at the plots before you trust them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SEG-2 (.sg2, .seg2, .dat), SEG-Y or Seismic Unix (.su). A shot is named after its file, or its record number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' if the spread moved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the headers'. Points on the surface with a field 'shot', and optionally shot_depth_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the coordinates in the headers. Without one they are a local grid in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch it off for a refraction line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look for the reflection from this time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look for the reflection up to this time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look for the reflection within 15 % of this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Those with the same positions and records that look alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only tells where on the record to look.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the velocity and density of firn against depth, and the bed, from seismic first breaks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bed needs offsets of over four times its depth. Its dip and true velocity need shots from both ends, or a spread of shots into a spread of geophones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrivals along one line, or a table of offset_m and direct_ms. For reversed shots, give points, or the places along the line as shot_m and geophone_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their positions. Without them, each shot is placed by its offsets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With it, a line shot one way only gives the dip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of frozen sediment that could lie on the rock and give no first break.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dates tracked layers where the traverse passes cores, and gives the accumulation all along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With several cores, the report says how far a layer's ages at them disagree. That is the one independent check that it was tracked rightly between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The accumulation is the mean since the layer formed. Thinning by flow is not corrected, so it is too low for layers below about a tenth of the ice thickness. To map it, grid the field accumulation_m_we_a.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of internal layers, with or without depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a. For several cores, add their name as 'core', and their longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the table's own, or the velocity model's site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Like the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unless its table gives it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the firn's density. Without it the ice is taken as solid, and accumulation is too high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For tables in calendar years, BP or b2k.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The survey, 1950 (bp) or 2000 (b2k). auto goes by the column's name, and asks if the ages do not come to zero at the surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer with no pick this near is not dated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To judge thinning by. By default from the nearest bed pick.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separates a dielectric (DEP) log into the firn's density and the conductivity of its ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volcanic peaks that density variations hide in firn show in the ice phase. With conductivity alone, it needs a density log. With permittivity too, a density log checks the result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth, permittivity, and loss_factor or conductivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chooses between the two solutions. Without it, the log's own neighbouring samples do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At which it was measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Averages the samples first. 0 keeps them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The real part, at that frequency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For samples with no permittivity_sd and loss_factor_sd.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of each of its samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Puts a log on the depth scale of a reference core, by stretching it until their features match.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It ties a velocity model to a density log, a radar trace to a synthetic one or to conductivity, or one core to another. Warping makes any two logs look alike, so heed the p-value and the confidence. A tied velocity model converts picks to the core's depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A velocity model, a trace, or a core log. To tie some other column, set the columns to value=&lt;name&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its depths are taken as right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cow does best on real cores. dtw warps sample by sample within the limits. classic_dtw pins both ends and has no limit on stretch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths known to match: depth_m in the log, and tied_depth_m in the reference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 8 m for radar, 12 m for density, and otherwise 20 m more than the stretch allows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 15 for radar, 30 for density, and otherwise 100.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only for a trace that has times and no depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shuffled logs that the tie must beat. 39 can show significance at 0.025; more take longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the radar trace that a core would give, from its density and its conductivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a real trace to the result with 'Tie a log to a core'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dielectric log, conductivity, the output of DECOMP, or density alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed in firn if the core log has neither permittivity nor density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wavelet's main frequency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>monopulse is a Gaussian's derivative. sine is a burst of about ten cycles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the surface, the layers and the bed along lines, with nearby seismic points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figures are in the report. With two sections or more, it also gives the longitudinal section through their deepest points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn on the map, and named by a field 'name' or 'line' if they have one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths or elevations from 'Grid surfaces'. Every band is drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Grid surfaces'. Drawn as a band of two standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, depths are drawn below a level surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Projected onto the sections along their strike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along their strike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default each line gets 400.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto knows Firnline's own rasters, and takes others as depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compares each horizon wherever lines cross, and levels the lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The misfits are the best check on a survey's errors. Levelling shifts each line by a constant, which suits a wrong time zero. Look at a line that stands out before you level it: it may follow the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared in depth if they have depths, and otherwise in time or elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks further apart are not joined. By default twelve usual spacings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon becomes a band, the deepest first, and the others also arrive as layers of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks with depth, or any points with a thickness or elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default depth_m, or a field named as a thickness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only this one. By default each horizon gets a surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a round size that gives 300 to 750 cells across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the outline's, or the points' with a rim.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surfaces are cut to it, and the volume is summed over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns depths into elevations. Without it, the points' own surface heights are gridded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Bed position and dip'. Their depths and their dips both shape the bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within an outline, guides the bed by the glacier's shape and slope, as far as the soundings bear that out. Not applied where they show thick ice, as at divides and fronts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines or areas along which the margin is never set to zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells further out are left empty. 0 fills them all. By default three times the gaps between lines; a bed guided by its outline fills them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto goes by the field's name. Only depths and elevations have a volume and may not cross.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default depth_sd_m, or the field named like it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks with a lower confidence are left out. Below 0.5 they are more likely wrong than right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contours are of elevation where that is known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A projected one for the grid. By default the points', the DEM's, or the local UTM zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves each pick to the point that its echo came from, which may lie beside the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An echo comes from the nearest bed, not from below, so lines along a valley make it too shallow. The dip across each line comes from the other lines. Where nothing shows it, the pick stays, its error grows, and it is flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Convert picks to depth'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, the picks' own heights are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its margin tells the dip under the outermost lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto goes by the picks' field 'migrated', and takes picks without one as migrated.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>