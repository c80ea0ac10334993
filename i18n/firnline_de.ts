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
      <source>Exact, for any layout</source>
      <translation>Exakt, für jede Auslage</translation>
    </message>
    <message>
      <source>Four geophones</source>
      <translation>Vier Geophone</translation>
    </message>
    <message>
      <source>Three geophones</source>
      <translation>Drei Geophone</translation>
    </message>
    <message>
      <source>Surface elevation (DEM)</source>
      <translation>Oberflächenhöhe (DHM)</translation>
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
      <source>Coordinate reference system</source>
      <translation>Koordinatenbezugssystem</translation>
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
      <source>Report</source>
      <translation>Bericht</translation>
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
      <source>Bed reflectivity</source>
      <translation>Reflektivität des Betts</translation>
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
      <source>Attenuation from</source>
      <translation>Dämpfung aus</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>The bed</source>
      <translation>Das Bett</translation>
    </message>
    <message>
      <source>The layers</source>
      <translation>Die Schichten</translation>
    </message>
    <message>
      <source>Window (m)</source>
      <translation>Fenster (m)</translation>
    </message>
    <message>
      <source>Known attenuation (dB/km)</source>
      <translation>Bekannte Dämpfung (dB/km)</translation>
    </message>
    <message>
      <source>Error from reflectivity that goes with depth (dB)</source>
      <translation>Fehler durch tiefenabhängige Reflektivität (dB)</translation>
    </message>
    <message>
      <source>Lowest confidence used</source>
      <translation>Geringste verwendete Konfidenz</translation>
    </message>
    <message>
      <source>Reflectivity</source>
      <translation>Reflektivität</translation>
    </message>
    <message>
      <source>Discard picks made by hand</source>
      <translation>Von Hand gesetzte Picks verwerfen</translation>
    </message>
    <message>
      <source>Attenuation, one way (dB/km)</source>
      <translation>Dämpfung, einfacher Weg (dB/km)</translation>
    </message>
    <message>
      <source>Error of the attenuation (dB/km)</source>
      <translation>Fehler der Dämpfung (dB/km)</translation>
    </message>
    <message>
      <source>Calibrate velocity on a core or probes</source>
      <translation>Geschwindigkeit an Kern oder Sondenmessungen kalibrieren</translation>
    </message>
    <message>
      <source>Layers or probes</source>
      <translation>Schichten oder Sondenmessungen</translation>
    </message>
    <message>
      <source>Layers or probes: columns</source>
      <translation>Schichten oder Sondenmessungen: Spalten</translation>
    </message>
    <message>
      <source>Picks beside the probes</source>
      <translation>Picks neben den Sondenmessungen</translation>
    </message>
    <message>
      <source>Picks beside the probes: columns</source>
      <translation>Picks neben den Sondenmessungen: Spalten</translation>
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
      <source>Density in a pit (kg/m³)</source>
      <translation>Dichte im Schneeschacht (kg/m³)</translation>
    </message>
    <message>
      <source>Error of the core's depths and the radar's clock (%)</source>
      <translation>Fehler der Kerntiefen und der Radaruhr (%)</translation>
    </message>
    <message>
      <source>Horizon that was probed</source>
      <translation>Sondierter Horizont</translation>
    </message>
    <message>
      <source>Greatest distance of a probe (m)</source>
      <translation>Größter Abstand einer Sondenmessung (m)</translation>
    </message>
    <message>
      <source>Error that all probes share (m)</source>
      <translation>Gemeinsamer Fehler aller Sondenmessungen (m)</translation>
    </message>
    <message>
      <source>Calibrated velocity model</source>
      <translation>Kalibriertes Geschwindigkeitsmodell</translation>
    </message>
    <message>
      <source>Velocity in ice (m/µs)</source>
      <translation>Geschwindigkeit im Eis (m/µs)</translation>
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
      <source>Density of the probed snow (kg/m³)</source>
      <translation>Dichte des sondierten Schnees (kg/m³)</translation>
    </message>
    <message>
      <source>Error of that density (kg/m³)</source>
      <translation>Fehler dieser Dichte (kg/m³)</translation>
    </message>
    <message>
      <source>RMS miss of a probe that is left out (m)</source>
      <translation>RMS-Abweichung einer ausgelassenen Sondenmessung (m)</translation>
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
      <source>Firn over ice</source>
      <translation>Firn über Eis</translation>
    </message>
    <message>
      <source>Ice</source>
      <translation>Eis</translation>
    </message>
    <message>
      <source>Any ground</source>
      <translation>Beliebiger Untergrund</translation>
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
      <source>Kind of gather</source>
      <translation>Art der Aufstellung</translation>
    </message>
    <message>
      <source>One antenna fixed (WARR), or not known</source>
      <translation>Eine Antenne fest (WARR), oder unbekannt</translation>
    </message>
    <message>
      <source>Common midpoint</source>
      <translation>Gemeinsamer Mittelpunkt</translation>
    </message>
    <message>
      <source>Dip along the gather (°)</source>
      <translation>Einfallen entlang der Aufstellung (°)</translation>
    </message>
    <message>
      <source>Error of the dip (°)</source>
      <translation>Fehler des Einfallens (°)</translation>
    </message>
    <message>
      <source>Error of the tape (%)</source>
      <translation>Fehler des Maßbands (%)</translation>
    </message>
    <message>
      <source>Error of the clock (%)</source>
      <translation>Fehler der Zeitbasis (%)</translation>
    </message>
    <message>
      <source>Mixing law</source>
      <translation>Mischungsgesetz</translation>
    </message>
    <message>
      <source>Looyenga</source>
      <translation>Looyenga</translation>
    </message>
    <message>
      <source>Linear in refractive index</source>
      <translation>Linear im Brechungsindex</translation>
    </message>
    <message>
      <source>Kovacs</source>
      <translation>Kovacs</translation>
    </message>
    <message>
      <source>Maxwell Garnett, mean of both</source>
      <translation>Maxwell Garnett, Mittel aus beiden</translation>
    </message>
    <message>
      <source>Maxwell Garnett, air in ice</source>
      <translation>Maxwell Garnett, Luft in Eis</translation>
    </message>
    <message>
      <source>Maxwell Garnett, ice in air</source>
      <translation>Maxwell Garnett, Eis in Luft</translation>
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
      <source>Mean ice temperature (°C)</source>
      <translation>Mittlere Eistemperatur (°C)</translation>
    </message>
    <message>
      <source>Mean ice pressure (bar)</source>
      <translation>Mittlerer Eisdruck (bar)</translation>
    </message>
    <message>
      <source>Time zero at (ns)</source>
      <translation>Zeitnullpunkt bei (ns)</translation>
    </message>
    <message>
      <source>Spectrum to pick on</source>
      <translation>Spektrum zum Picken</translation>
    </message>
    <message>
      <source>Semblance</source>
      <translation>Semblanz</translation>
    </message>
    <message>
      <source>AB semblance</source>
      <translation>AB-Semblanz</translation>
    </message>
    <message>
      <source>Stacked amplitude</source>
      <translation>Gestapelte Amplitude</translation>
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
      <source>Soundings</source>
      <translation>Sondierungen</translation>
    </message>
    <message>
      <source>Soundings: columns</source>
      <translation>Sondierungen: Spalten</translation>
    </message>
    <message>
      <source>Greatest distance of soundings (m)</source>
      <translation>Größter Abstand der Sondierungen (m)</translation>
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
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>File type</source>
      <translation>Dateityp</translation>
    </message>
    <message>
      <source>PNG</source>
      <translation>PNG</translation>
    </message>
    <message>
      <source>PDF</source>
      <translation>PDF</translation>
    </message>
    <message>
      <source>SVG</source>
      <translation>SVG</translation>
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
      <source>Figures</source>
      <translation>Abbildungen</translation>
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
      <source>The survey</source>
      <translation>Die Messung</translation>
    </message>
    <message>
      <source>1950 (BP)</source>
      <translation>1950 (BP)</translation>
    </message>
    <message>
      <source>2000 (b2k)</source>
      <translation>2000 (b2k)</translation>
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
      <source>Flow model</source>
      <translation>Fließmodell</translation>
    </message>
    <message>
      <source>Lliboutry</source>
      <translation>Lliboutry</translation>
    </message>
    <message>
      <source>Dansgaard–Johnsen</source>
      <translation>Dansgaard–Johnsen</translation>
    </message>
    <message>
      <source>Nye</source>
      <translation>Nye</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>Error of the flow model (%)</source>
      <translation>Fehler des Fließmodells (%)</translation>
    </message>
    <message>
      <source>Map of the surface speed (m/a)</source>
      <translation>Karte der Fließgeschwindigkeit an der Oberfläche (m/a)</translation>
    </message>
    <message>
      <source>Correlation of the cores' dating errors</source>
      <translation>Korrelation der Datierungsfehler der Kerne</translation>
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
      <source>Files of a bench</source>
      <translation>Dateien einer Messbank</translation>
    </message>
    <message>
      <source>Capacitance of the empty bench (pF)</source>
      <translation>Kapazität der leeren Messbank (pF)</translation>
    </message>
    <message>
      <source>Empty run</source>
      <translation>Leermessung</translation>
    </message>
    <message>
      <source>Empty run: columns</source>
      <translation>Leermessung: Spalten</translation>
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
      <source>Error of the bench's calibration (%)</source>
      <translation>Fehler der Kalibrierung der Messbank (%)</translation>
    </message>
    <message>
      <source>Error of the core's fit in the electrodes (%)</source>
      <translation>Fehler des Kernsitzes in den Elektroden (%)</translation>
    </message>
    <message>
      <source>Margin at breaks (m)</source>
      <translation>Abstand zu Brüchen (m)</translation>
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
      <source>Surface heights that hold</source>
      <translation>Maßgebende Oberflächenhöhen</translation>
    </message>
    <message>
      <source>The picks' own: the glacier has changed</source>
      <translation>Die der Picks: der Gletscher hat sich verändert</translation>
    </message>
    <message>
      <source>The DEM's: keep the thickness</source>
      <translation>Die des DEM: Mächtigkeit behalten</translation>
    </message>
    <message>
      <source>The picks' own, from the ellipsoid to sea level</source>
      <translation>Die der Picks, vom Ellipsoid auf Meereshöhe</translation>
    </message>
    <message>
      <source>The picks' own, from sea level to the ellipsoid</source>
      <translation>Die der Picks, von Meereshöhe auf das Ellipsoid</translation>
    </message>
    <message>
      <source>Geoid</source>
      <translation>Geoid</translation>
    </message>
    <message>
      <source>Antenna separation (m)</source>
      <translation>Antennenabstand (m)</translation>
    </message>
    <message>
      <source>Difference in firn between far sites (%)</source>
      <translation>Unterschied im Firn zwischen fernen Orten (%)</translation>
    </message>
    <message>
      <source>Error of the surface's time (ns)</source>
      <translation>Fehler der Laufzeit zur Oberfläche (ns)</translation>
    </message>
    <message>
      <source>Picks with depth</source>
      <translation>Picks mit Tiefe</translation>
    </message>
    <message>
      <source>Depth of an age</source>
      <translation>Tiefe eines Alters</translation>
    </message>
    <message>
      <source>Dated picks: columns</source>
      <translation>Datierte Picks: Spalten</translation>
    </message>
    <message>
      <source>Ages (a)</source>
      <translation>Alter (a)</translation>
    </message>
    <message>
      <source>Isochrones</source>
      <translation>Isochronen</translation>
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
      <source>Correlation in segments (COW)</source>
      <translation>Abschnittsweise Korrelation (COW)</translation>
    </message>
    <message>
      <source>DTW within limits</source>
      <translation>DTW mit Grenzen</translation>
    </message>
    <message>
      <source>Textbook DTW</source>
      <translation>DTW nach Lehrbuch</translation>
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
      <source>Edit radar lines</source>
      <translation>Radarprofile bearbeiten</translation>
    </message>
    <message>
      <source>Radar survey</source>
      <translation>Radarmessung</translation>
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
      <source>Distance along the line</source>
      <translation>Entfernung entlang des Profils</translation>
    </message>
    <message>
      <source>Trace number</source>
      <translation>Spurnummer</translation>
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
      <source>Edited survey</source>
      <translation>Bearbeitete Messung</translation>
    </message>
    <message>
      <source>Export picks to an archive</source>
      <translation>Picks für ein Archiv exportieren</translation>
    </message>
    <message>
      <source>Archive</source>
      <translation>Archiv</translation>
    </message>
    <message>
      <source>GlaThiDa</source>
      <translation>GlaThiDa</translation>
    </message>
    <message>
      <source>Bedmap</source>
      <translation>Bedmap</translation>
    </message>
    <message>
      <source>Layers, as one table</source>
      <translation>Schichten, als eine Tabelle</translation>
    </message>
    <message>
      <source>AntArchitecture</source>
      <translation>AntArchitecture</translation>
    </message>
    <message>
      <source>IsoInv</source>
      <translation>IsoInv</translation>
    </message>
    <message>
      <source>Date of the survey</source>
      <translation>Datum der Messung</translation>
    </message>
    <message>
      <source>Heights count from</source>
      <translation>Höhen bezogen auf</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <source>The ellipsoid</source>
      <translation>Das Ellipsoid</translation>
    </message>
    <message>
      <source>Sea level</source>
      <translation>Meeresspiegel</translation>
    </message>
    <message>
      <source>Bedmap's header</source>
      <translation>Kopfzeilen für Bedmap</translation>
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
      <source>Firn correction</source>
      <translation>Firnkorrektur</translation>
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
      <source>Map of the temperature (°C)</source>
      <translation>Karte der Temperatur (°C)</translation>
    </message>
    <message>
      <source>Map of the accumulation (m w.e./a)</source>
      <translation>Karte der Akkumulation (m w.e./a)</translation>
    </message>
    <message>
      <source>Survey or picks</source>
      <translation>Messung oder Picks</translation>
    </message>
    <message>
      <source>Survey or picks: columns</source>
      <translation>Messung oder Picks: Spalten</translation>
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
      <source>Horizon</source>
      <translation>Horizont</translation>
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
      <source>Walls</source>
      <translation>Felswände</translation>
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
      <source>Something else</source>
      <translation>Etwas anderes</translation>
    </message>
    <message>
      <source>Field with the error</source>
      <translation>Feld mit dem Fehler</translation>
    </message>
    <message>
      <source>Error that all points share (%)</source>
      <translation>Gemeinsamer Fehler aller Punkte (%)</translation>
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
      <source>Contours</source>
      <translation>Höhenlinien</translation>
    </message>
    <message>
      <source>Margins that were left open</source>
      <translation>Offen gelassene Ränder</translation>
    </message>
    <message>
      <source>Bedrock</source>
      <translation>Felsbett</translation>
    </message>
    <message>
      <source>Overdeepenings</source>
      <translation>Übertiefungen</translation>
    </message>
    <message>
      <source>Map to print</source>
      <translation>Karte zum Drucken</translation>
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
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <source>Mean thickness or value</source>
      <translation>Mittlere Mächtigkeit oder mittlerer Wert</translation>
    </message>
    <message>
      <source>Greatest thickness or value</source>
      <translation>Größte Mächtigkeit oder größter Wert</translation>
    </message>
    <message>
      <source>Sum over the area (its unit × m²)</source>
      <translation>Summe über die Fläche (Einheit × m²)</translation>
    </message>
    <message>
      <source>Error of that sum</source>
      <translation>Fehler dieser Summe</translation>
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
      <source>UTC</source>
      <translation>UTC</translation>
    </message>
    <message>
      <source>GPS</source>
      <translation>GPS</translation>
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
      <source>Odometer</source>
      <translation>Messrad</translation>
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
      <source>netCDF variable</source>
      <translation>netCDF-Variable</translation>
    </message>
    <message>
      <source>Hemispheres</source>
      <translation>Halbkugeln</translation>
    </message>
    <message>
      <source>North, east</source>
      <translation>Nord, Ost</translation>
    </message>
    <message>
      <source>North, west</source>
      <translation>Nord, West</translation>
    </message>
    <message>
      <source>South, east</source>
      <translation>Süd, Ost</translation>
    </message>
    <message>
      <source>South, west</source>
      <translation>Süd, West</translation>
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
      <source>Plot radargrams</source>
      <translation>Radargramme zeichnen</translation>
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
      <source>Log of a second core</source>
      <translation>Log eines zweiten Kerns</translation>
    </message>
    <message>
      <source>Log of a second core: columns</source>
      <translation>Log eines zweiten Kerns: Spalten</translation>
    </message>
    <message>
      <source>Vertical axis</source>
      <translation>Senkrechte Achse</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Top of the window (ns or m)</source>
      <translation>Oberer Rand des Fensters (ns oder m)</translation>
    </message>
    <message>
      <source>Bottom of the window (ns or m)</source>
      <translation>Unterer Rand des Fensters (ns oder m)</translation>
    </message>
    <message>
      <source>Gain (%)</source>
      <translation>Verstärkung (%)</translation>
    </message>
    <message>
      <source>Contrast (%)</source>
      <translation>Kontrast (%)</translation>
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
      <source>The ground</source>
      <translation>Vom Boden</translation>
    </message>
    <message>
      <source>The air</source>
      <translation>Aus der Luft</translation>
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
      <source>Direct wave</source>
      <translation>Direkte Welle</translation>
    </message>
    <message>
      <source>Whole record</source>
      <translation>Ganze Aufzeichnung</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Verstärkung</translation>
    </message>
    <message>
      <source>Spreading</source>
      <translation>Divergenz</translation>
    </message>
    <message>
      <source>Automatic gain</source>
      <translation>Automatische Verstärkung</translation>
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
      <source>Stolt</source>
      <translation>Stolt</translation>
    </message>
    <message>
      <source>Phase shift</source>
      <translation>Phasenverschiebung</translation>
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
      <source>Processed survey</source>
      <translation>Prozessierte Messung</translation>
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
      <source>Error of the smooth profile (%)</source>
      <translation>Fehler des glatten Profils (%)</translation>
    </message>
    <message>
      <source>Bed point</source>
      <translation>Bettpunkt</translation>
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
      <source>Relocate picks</source>
      <translation>Picks an den Reflexionspunkt versetzen</translation>
    </message>
    <message>
      <source>The lines were migrated</source>
      <translation>Die Profile wurden migriert</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <source>Relocated picks</source>
      <translation>Versetzte Picks</translation>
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
      <source>Ricker</source>
      <translation>Ricker</translation>
    </message>
    <message>
      <source>Monopulse</source>
      <translation>Monopuls</translation>
    </message>
    <message>
      <source>Sine</source>
      <translation>Sinus</translation>
    </message>
    <message>
      <source>Synthetic trace</source>
      <translation>Synthetische Spur</translation>
    </message>
    <message>
      <source>Tie radar lines to a core</source>
      <translation>Radarprofile an einen Kern anbinden</translation>
    </message>
    <message>
      <source>Greatest offset (m)</source>
      <translation>Größter Versatz (m)</translation>
    </message>
    <message>
      <source>Tied velocity model</source>
      <translation>Angebundenes Geschwindigkeitsmodell</translation>
    </message>
    <message>
      <source>Matches</source>
      <translation>Zuordnungen</translation>
    </message>
    <message>
      <source>The core's zero below the radar's surface (m)</source>
      <translation>Nullpunkt des Kerns unter der Radaroberfläche (m)</translation>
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
      <source>Internal layers</source>
      <translation>Interne Schichten</translation>
    </message>
    <message>
      <source>The bed and layers</source>
      <translation>Bett und Schichten</translation>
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
      <source>Edited picks</source>
      <translation>Bearbeitete Picks</translation>
    </message>
    <message>
      <source>Edited picks: columns</source>
      <translation>Bearbeitete Picks: Spalten</translation>
    </message>
    <message>
      <source>New name for {} on all lines. Choose another horizon's to merge them.</source>
      <translation>Neuer Name für {} auf allen Profilen. Mit dem Namen eines anderen Horizonts werden beide vereinigt.</translation>
    </message>
    <message>
      <source>{} picks of {} were deleted from all lines. Ctrl+Z brings them back.</source>
      <translation>{} Picks von {} wurden auf allen Profilen gelöscht. Strg+Z holt sie zurück.</translation>
    </message>
    <message>
      <source>{}, traces {} to {}: confidence {:.2f}. A accepts, X erases, S and a click retrack, N goes on.</source>
      <translation>{}, Spuren {} bis {}: Konfidenz {:.2f}. A nimmt an, X löscht, S und ein Klick verfolgen neu, N geht weiter.</translation>
    </message>
    <message>
      <source>Save the picks.</source>
      <translation>Die Picks speichern.</translation>
    </message>
    <message>
      <source>{}, traces {} to {}: undone, and marked again.</source>
      <translation>{}, Spuren {} bis {}: rückgängig gemacht und wieder markiert.</translation>
    </message>
    <message>
      <source>{} is saved.</source>
      <translation>{} ist gespeichert.</translation>
    </message>
    <message>
      <source>O takes the other route, in yellow.</source>
      <translation>O übernimmt den anderen Verlauf, in Gelb.</translation>
    </message>
    <message>
      <source>Its survey was temporary, and is now {}.</source>
      <translation>Die zugehörige Messung war temporär und liegt jetzt in {}.</translation>
    </message>
    <message>
      <source>No doubtful stretch of {} is left.</source>
      <translation>Von {} ist kein zweifelhafter Abschnitt übrig.</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Messung</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>In der Karte</translation>
    </message>
    <message>
      <source>Click a line on the map to open it.</source>
      <translation>Ein Klick auf ein Profil in der Karte öffnet es.</translation>
    </message>
    <message>
      <source>The velocity without a model. By default that of the picks' depths, or solid ice.</source>
      <translation>Die Geschwindigkeit ohne Modell. Standardmäßig die der Tiefen der Picks, sonst kompaktes Eis.</translation>
    </message>
    <message>
      <source>Contrast</source>
      <translation>Kontrast</translation>
    </message>
    <message>
      <source>Display</source>
      <translation>Anzeige</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Ganzes Profil</translation>
    </message>
    <message>
      <source>Show all of the line.</source>
      <translation>Das ganze Profil zeigen.</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>Spur</translation>
    </message>
    <message>
      <source>Show the trace under the mouse, and its spectrum.</source>
      <translation>Die Spur unter der Maus und ihr Spektrum zeigen.</translation>
    </message>
    <message>
      <source>Process</source>
      <translation>Prozessieren</translation>
    </message>
    <message>
      <source>Try processing, and fit hyperbolas.</source>
      <translation>Das Prozessing erproben und Hyperbeln anpassen.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>Open a CDP gather…</source>
      <translation>CDP-Sektion öffnen…</translation>
    </message>
    <message>
      <source>Open shot records…</source>
      <translation>Schussaufzeichnungen öffnen…</translation>
    </message>
    <message>
      <source>Find missing radargrams…</source>
      <translation>Fehlende Radargramme suchen…</translation>
    </message>
    <message>
      <source>New horizon</source>
      <translation>Neuer Horizont</translation>
    </message>
    <message>
      <source>Rename or merge…</source>
      <translation>Umbenennen oder vereinigen…</translation>
    </message>
    <message>
      <source>Delete the horizon</source>
      <translation>Horizont löschen</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Drag to pan. The wheel zooms along the line, and with Ctrl up and down. Click a ring to open the line that crosses there.</source>
      <translation>Ziehen verschiebt die Ansicht. Das Mausrad zoomt entlang des Profils, mit Strg senkrecht. Ein Klick auf einen Ring öffnet das Profil, das dort kreuzt.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Stützpunkt</translation>
    </message>
    <message>
      <source>Click on the echo at both ends of a stretch, and then within it. The shaded part is tracked again. Further clicks go on from there; with Shift, they begin anew. Drag a seed to move it; right-click to delete it.</source>
      <translation>An beiden Enden eines Abschnitts auf das Echo klicken, danach dazwischen. Der schattierte Teil wird neu verfolgt. Weitere Klicks setzen dort fort; mit Umschalt beginnen sie neu. Ziehen verschiebt einen Startpunkt, ein Rechtsklick löscht ihn.</translation>
    </message>
    <message>
      <source>By hand</source>
      <translation>Von Hand</translation>
    </message>
    <message>
      <source>Click or draw. The picks stay just where you put them.</source>
      <translation>Klicken oder zeichnen Sie. Die Picks bleiben genau dort, wo Sie sie setzen.</translation>
    </message>
    <message>
      <source>Erase</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Drag along the stretch of a horizon that is to go.</source>
      <translation>Ziehen Sie entlang des Abschnitts eines Horizonts, der weg soll.</translation>
    </message>
    <message>
      <source>Go to the previous doubtful stretch.</source>
      <translation>Zum vorigen zweifelhaften Abschnitt.</translation>
    </message>
    <message>
      <source>Next doubt</source>
      <translation>Nächster Zweifel</translation>
    </message>
    <message>
      <source>Go to the next doubtful stretch, on any line.</source>
      <translation>Zum nächsten zweifelhaften Abschnitt, auf allen Profilen.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Annehmen</translation>
    </message>
    <message>
      <source>The marked stretch is right as it is. Go on.</source>
      <translation>Der markierte Abschnitt stimmt so. Weiter.</translation>
    </message>
    <message>
      <source>Other route</source>
      <translation>Anderer Verlauf</translation>
    </message>
    <message>
      <source>Take the yellow route across the marked stretch. Go on.</source>
      <translation>Den gelben Verlauf im markierten Abschnitt übernehmen. Weiter.</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>Ablehnen</translation>
    </message>
    <message>
      <source>Erase the marked stretch, and go on.</source>
      <translation>Den markierten Abschnitt löschen, dann weiter.</translation>
    </message>
    <message>
      <source>Hide picks</source>
      <translation>Picks ausblenden</translation>
    </message>
    <message>
      <source>See the echoes alone.</source>
      <translation>Nur die Echos sehen.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <source>Undo the last edit.</source>
      <translation>Die letzte Änderung zurücknehmen.</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <source>Redo the edit that was undone.</source>
      <translation>Die zurückgenommene Änderung wiederholen.</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>auto</translation>
    </message>
    <message>
      <source>Remove the slow drift.</source>
      <translation>Die langsame Drift entfernen.</translation>
    </message>
    <message>
      <source>Keep the band between these corners.</source>
      <translation>Das Band zwischen diesen Eckfrequenzen behalten.</translation>
    </message>
    <message>
      <source>Migrate</source>
      <translation>Migrieren</translation>
    </message>
    <message>
      <source>Move dipping echoes to where they came from.</source>
      <translation>Geneigte Echos an ihren Ursprung versetzen.</translation>
    </message>
    <message>
      <source>Time zero</source>
      <translation>Zeitnullpunkt</translation>
    </message>
    <message>
      <source>Drag to when the pulse left. Right-click to leave that to the direct wave.</source>
      <translation>Ziehen Sie zum Zeitpunkt des Sendepulses. Nach einem Rechtsklick bestimmt ihn die direkte Welle.</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <source>Process the part that is in view.</source>
      <translation>Den sichtbaren Teil prozessieren.</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Wechseln</translation>
    </message>
    <message>
      <source>Between raw and processed, at the same place.</source>
      <translation>Zwischen roh und prozessiert, an derselben Stelle.</translation>
    </message>
    <message>
      <source>Run on all lines…</source>
      <translation>Auf alle Profile anwenden…</translation>
    </message>
    <message>
      <source>Open 'Process radar lines' with these settings.</source>
      <translation>„Radarprofile bearbeiten“ mit diesen Einstellungen öffnen.</translation>
    </message>
    <message>
      <source>Hyperbola</source>
      <translation>Hyperbel</translation>
    </message>
    <message>
      <source>Drag from the apex of a hyperbola down along one limb.</source>
      <translation>Ziehen Sie vom Scheitel einer Hyperbel an einem Ast entlang nach unten.</translation>
    </message>
    <message>
      <source>Keep velocity</source>
      <translation>Geschwindigkeit behalten</translation>
    </message>
    <message>
      <source>Add the hyperbola's velocity as a velocity model.</source>
      <translation>Die Geschwindigkeit der Hyperbel als Geschwindigkeitsmodell hinzufügen.</translation>
    </message>
    <message>
      <source>as converted</source>
      <translation>wie umgerechnet</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Amplitude</translation>
    </message>
    <message>
      <source>Envelope</source>
      <translation>Einhüllende</translation>
    </message>
    <message>
      <source>Power in dB</source>
      <translation>Leistung in dB</translation>
    </message>
    <message>
      <source>No display gain</source>
      <translation>Keine Anzeigeverstärkung</translation>
    </message>
    <message>
      <source>Gain with time</source>
      <translation>Verstärkung mit der Zeit</translation>
    </message>
    <message>
      <source>Grey</source>
      <translation>Grau</translation>
    </message>
    <message>
      <source>Grey, inverted</source>
      <translation>Grau, umgekehrt</translation>
    </message>
    <message>
      <source>Blue to red</source>
      <translation>Blau bis Rot</translation>
    </message>
    <message>
      <source>Viridis</source>
      <translation>Viridis</translation>
    </message>
    <message>
      <source>Magma</source>
      <translation>Magma</translation>
    </message>
    <message>
      <source>to</source>
      <translation>bis</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>Hintergrund</translation>
    </message>
    <message>
      <source>Radargram</source>
      <translation>Radargramm</translation>
    </message>
    <message>
      <source>Import radar files, then select a line of the survey.</source>
      <translation>Importieren Sie Radardateien und wählen Sie dann ein Profil der Messung.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>no model</source>
      <translation>kein Modell</translation>
    </message>
    <message>
      <source>new layer</source>
      <translation>neuer Layer</translation>
    </message>
    <message>
      <source>The folder with the radargrams</source>
      <translation>Der Ordner mit den Radargrammen</translation>
    </message>
    <message>
      <source>{} radargrams were found.</source>
      <translation>{} Radargramme wurden gefunden.</translation>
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
      <source>The new picks have no depth. Choose the velocity model that the others were converted with.</source>
      <translation>Die neuen Picks haben keine Tiefe. Wählen Sie das Geschwindigkeitsmodell, mit dem die anderen umgerechnet wurden.</translation>
    </message>
    <message>
      <source>What is erased stays so. Put a seed in it to fill it again.</source>
      <translation>Gelöschtes bleibt gelöscht. Ein Stützpunkt darin füllt es wieder.</translation>
    </message>
    <message>
      <source>Click on the spectrum to add a reflection, or to move the one at that time. Right-click to delete one.</source>
      <translation>Ein Klick ins Spektrum fügt eine Reflexion hinzu oder verschiebt die zu dieser Zeit. Ein Rechtsklick löscht eine.</translation>
    </message>
    <message>
      <source>Click or draw to put the chosen arrival on the traces. Right-click to clear it on one.</source>
      <translation>Klicken oder zeichnen Sie, um den gewählten Einsatz auf die Spuren zu setzen. Ein Rechtsklick entfernt ihn auf einer Spur.</translation>
    </message>
    <message>
      <source>Run with these…</source>
      <translation>Damit ausführen…</translation>
    </message>
    <message>
      <source>Open 'CDP velocity' with these reflections.</source>
      <translation>„CDP-Geschwindigkeit“ mit diesen Reflexionen öffnen.</translation>
    </message>
    <message>
      <source>Shot records</source>
      <translation>Schussaufzeichnungen</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Schuss</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>Einsatz</translation>
    </message>
    <message>
      <source>Time (ms)</source>
      <translation>Zeit (ms)</translation>
    </message>
    <message>
      <source>Reflection</source>
      <translation>Reflexion</translation>
    </message>
    <message>
      <source>First break</source>
      <translation>Ersteinsatz</translation>
    </message>
    <message>
      <source>Peak at {} MHz</source>
      <translation>Maximum bei {} MHz</translation>
    </message>
    <message>
      <source>{:.1f} ± {:.1f} m/µs down to {:.1f} m. A pipe or crevasse crossed at a slant gives too high a velocity.</source>
      <translation>{:.1f} ± {:.1f} m/µs bis {:.1f} m Tiefe. Ein schräg gequertes Rohr oder eine schräg gequerte Spalte ergibt eine zu hohe Geschwindigkeit.</translation>
    </message>
    <message>
      <source>A preview. F flips to the line itself.</source>
      <translation>Eine Vorschau. F wechselt zum Profil selbst.</translation>
    </message>
    <message>
      <source>Velocity at {}</source>
      <translation>Geschwindigkeit bei {}</translation>
    </message>
    <message>
      <source>Lay out the map</source>
      <translation>Kartenlayout erstellen</translation>
    </message>
    <message>
      <source>Make the sample project…</source>
      <translation>Beispielprojekt erzeugen…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <source>Where to put the sample project</source>
      <translation>Speicherort des Beispielprojekts</translation>
    </message>
    <message>
      <source>Open in the designer: {}</source>
      <translation>In der Modellierung öffnen: {}</translation>
    </message>
    <message>
      <source>Firnline manual</source>
      <translation>Firnline-Handbuch</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <source>Thickness (m)</source>
      <translation>Mächtigkeit (m)</translation>
    </message>
    <message>
      <source>Bed elevation (m)</source>
      <translation>Höhe des Betts (m)</translation>
    </message>
    <message>
      <source>Made on {}</source>
      <translation>Erstellt am {}</translation>
    </message>
    <message>
      <source>Surveyed {}</source>
      <translation>Gemessen {}</translation>
    </message>
    <message>
      <source>Shading: {}</source>
      <translation>Schummerung: {}</translation>
    </message>
    <message>
      <source>Files…</source>
      <translation>Dateien…</translation>
    </message>
    <message>
      <source>Folder…</source>
      <translation>Ordner…</translation>
    </message>
    <message>
      <source>The radargrams of {} were copied to {}.</source>
      <translation>Die Radargramme von {} wurden nach {} kopiert.</translation>
    </message>
    <message>
      <source>The radargrams of {} are still temporary: {}</source>
      <translation>Die Radargramme von {} sind noch temporär: {}</translation>
    </message>
    <message>
      <source>Making the sample project. It opens in a few minutes.</source>
      <translation>Das Beispielprojekt wird erzeugt. Es öffnet sich in wenigen Minuten.</translation>
    </message>
    <message>
      <source>The sample project was not made</source>
      <translation>Das Beispielprojekt wurde nicht erzeugt</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Abgebrochen. Nichts wurde geschrieben.</translation>
    </message>
    <message>
      <source>There is not enough memory. Work on fewer lines, or a coarser grid, at a time.</source>
      <translation>Der Arbeitsspeicher reicht nicht. Bearbeiten Sie weniger Profile auf einmal oder ein gröberes Raster.</translation>
    </message>
    <message>
      <source>Firnline needs numpy, scipy, matplotlib and GDAL, and this QGIS cannot load one ({}). Install it for QGIS's Python (on Windows, with the OSGeo4W setup), or reinstall QGIS.</source>
      <translation>Firnline braucht numpy, scipy, matplotlib und GDAL, und dieses QGIS kann eines davon nicht laden ({}). Installieren Sie es für das Python von QGIS (unter Windows mit dem OSGeo4W-Setup) oder installieren Sie QGIS neu.</translation>
    </message>
    <message>
      <source>A file</source>
      <translation>Eine Datei</translation>
    </message>
    <message>
      <source>This QGIS lets no plugin open the designer. Open a copy of {} there.</source>
      <translation>Dieses QGIS lässt kein Plugin den Modellentwurf öffnen. Öffnen Sie dort eine Kopie von {}.</translation>
    </message>
    <message>
      <source>The picks of {} were made on it as otherwise processed, and are not shown. Choose the survey that they were tracked on. Or run {track_horizons} into their file again, which carries your edits across.</source>
      <translation>Die Picks von {} entstanden auf einer anderen Bearbeitung und werden nicht gezeigt. Die Messung wählen, auf der sie verfolgt wurden. Oder {track_horizons} erneut in ihre Datei ausführen; das überträgt die Änderungen.</translation>
    </message>
    <message>
      <source>These picks have been relocated. Edit them as tracked, and relocate those.</source>
      <translation>Diese Picks wurden versetzt. Bearbeiten Sie die verfolgten Picks und versetzen Sie dann jene.</translation>
    </message>
    <message>
      <source>A lone seed is not moved. Undo it, or click a second one.</source>
      <translation>Ein einzelner Stützpunkt wird nicht verschoben. Nehmen Sie ihn zurück oder setzen Sie einen zweiten.</translation>
    </message>
    <message>
      <source>{} is filtered, so some of its picks are out of sight. Clear the filter to edit it.</source>
      <translation>{} ist gefiltert, sodass manche Picks verborgen sind. Entfernen Sie zum Bearbeiten den Filter.</translation>
    </message>
    <message>
      <source>{} refused the change. Save it as a GeoPackage first.</source>
      <translation>{} hat die Änderung abgelehnt. Speichern Sie den Layer zuerst als GeoPackage.</translation>
    </message>
    <message>
      <source>{} could not be saved: {}</source>
      <translation>{} konnte nicht gespeichert werden: {}</translation>
    </message>
    <message>
      <source>{} cannot be edited. Save it as a GeoPackage first.</source>
      <translation>{} lässt sich nicht bearbeiten. Speichern Sie den Layer zuerst als GeoPackage.</translation>
    </message>
    <message>
      <source>Nothing was erased. Drag along the picks that are to go.</source>
      <translation>Nichts wurde gelöscht. Ziehen Sie entlang der Picks, die weg sollen.</translation>
    </message>
    <message>
      <source>Choose the layer with the picks first.</source>
      <translation>Wählen Sie zuerst den Layer mit den Picks.</translation>
    </message>
    <message>
      <source>{} has no row for this shot and geophone.</source>
      <translation>{} hat keine Zeile für diesen Schuss und dieses Geophon.</translation>
    </message>
    <message>
      <source>Choose a survey and its picks first.</source>
      <translation>Wählen Sie zuerst eine Messung und ihre Picks.</translation>
    </message>
    <message>
      <source>A preview cannot be picked. Run it on all lines first.</source>
      <translation>In einer Vorschau lässt sich nicht picken. Wenden Sie sie zuerst auf alle Profile an.</translation>
    </message>
    <message>
      <source>{} holds the picks of another survey. Choose this one's, or a new layer.</source>
      <translation>{} enthält die Picks einer anderen Messung. Die Picks dieser Messung oder einen neuen Layer wählen.</translation>
    </message>
    <message>
      <source>{} is temporary, and will be gone when QGIS closes.</source>
      <translation>{} ist temporär und geht beim Beenden von QGIS verloren.</translation>
    </message>
    <message>
      <source>{} exists. Choose another name.</source>
      <translation>{} gibt es schon. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>No other route is shown. N goes to the next doubtful stretch.</source>
      <translation>Es wird kein anderer Verlauf gezeigt. N geht zum nächsten zweifelhaften Abschnitt.</translation>
    </message>
    <message>
      <source>No stretch is marked. N goes to the next doubtful one.</source>
      <translation>Kein Abschnitt ist markiert. N geht zum nächsten zweifelhaften.</translation>
    </message>
    <message>
      <source>{} is no longer in {}.</source>
      <translation>{} ist nicht mehr in {}.</translation>
    </message>
    <message>
      <source>This line has its time zero. Choose the survey as it was imported.</source>
      <translation>Dieses Profil hat schon seinen Zeitnullpunkt. Wählen Sie die Messung, wie sie importiert wurde.</translation>
    </message>
    <message>
      <source>The project has no map of a thickness. Run {grid_surface} first.</source>
      <translation>Das Projekt hat keine Karte einer Mächtigkeit. Zuerst {grid_surface} ausführen.</translation>
    </message>
    <message>
      <source>None of the radargrams of {} is in {}.</source>
      <translation>Keines der Radargramme von {} liegt in {}.</translation>
    </message>
    <message>
      <source>{} cannot be written. Check the folder and its free space.</source>
      <translation>{} kann nicht geschrieben werden. Prüfen Sie den Ordner und seinen freien Platz.</translation>
    </message>
    <message>
      <source>Finds where each seismic reflection came from, and the bed's dip and strike there.</source>
      <translation>Bestimmt, woher jede seismische Reflexion kam, und dort Fallen und Streichen des Betts.</translation>
    </message>
    <message>
      <source>It needs the reflection on three or more geophones. In a line they give the distance to the bed and the dip along the line; crossing or parallel spreads add the dip across it. A shot that cannot be solved is reported with the reason, and the others go on.</source>
      <translation>Die Reflexion wird auf drei oder mehr Geophonen gebraucht. In einer Linie ergeben sie den Abstand zum Bett und das Fallen entlang der Linie; gekreuzte oder parallele Auslagen ergänzen das Fallen quer dazu. Ein unlösbarer Schuss wird mit dem Grund gemeldet, die übrigen laufen weiter.</translation>
    </message>
    <message>
      <source>From {pick_arrivals}, or a table with shot, x, y, z and reflected_ms. For one line, signed offsets and times are enough.</source>
      <translation>Aus {pick_arrivals}, oder eine Tabelle mit shot, x, y, z und reflected_ms. Für eine Linie genügen Offsets mit Vorzeichen und Zeiten.</translation>
    </message>
    <message>
      <source>Only needed if a column or unit is not recognised. For example: depth=2 [cm]; density=rho; sheet=D2</source>
      <translation>Nur nötig, wenn eine Spalte oder Einheit nicht erkannt wird. Zum Beispiel: depth=2 [cm]; density=rho; sheet=D2</translation>
    </message>
    <message>
      <source>Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m. Not needed with offsets.</source>
      <translation>Punkte an der Oberfläche mit ihrer Höhe, einem Feld 'shot' und wahlweise shot_depth_m. Mit Offsets nicht nötig.</translation>
    </message>
    <message>
      <source>By default from the firn profile or the direct waves, if they reach the ice; or else from the moveout of long spreads.</source>
      <translation>Standardmäßig aus dem Firnprofil oder den direkten Wellen, wenn sie das Eis erreichen; sonst aus dem Moveout langer Auslagen.</translation>
    </message>
    <message>
      <source>From {refraction}. Rays are bent through it.</source>
      <translation>Aus {refraction}. Die Strahlen werden darin gebrochen.</translation>
    </message>
    <message>
      <source>exact takes any layout. The others are Röthlisberger's formulas, for squares and right triangles.</source>
      <translation>exact nimmt jede Anordnung. Die anderen sind Röthlisbergers Formeln für Quadrate und rechtwinklige Dreiecke.</translation>
    </message>
    <message>
      <source>For depths below the surface, and for points that have no elevation.</source>
      <translation>Für Tiefen unter der Oberfläche und für Punkte ohne Höhe.</translation>
    </message>
    <message>
      <source>Of the charge below the surface, for shots that do not give their own.</source>
      <translation>Der Ladung unter der Oberfläche, für Schüsse ohne eigene Angabe.</translation>
    </message>
    <message>
      <source>When the shot went off, on the record's clock. By default from the first breaks.</source>
      <translation>Wann der Schuss fiel, nach der Uhr der Aufzeichnung. Standardmäßig aus den Ersteinsätzen.</translation>
    </message>
    <message>
      <source>By default the picks' own; or else what spare geophones show; or else 0.5.</source>
      <translation>Standardmäßig die der Picks; sonst, was überzählige Geophone zeigen; sonst 0.5.</translation>
    </message>
    <message>
      <source>Of each coordinate of each geophone and shot.</source>
      <translation>Jeder Koordinate jedes Geophons und Schusses.</translation>
    </message>
    <message>
      <source>A fitted velocity's own error is added to it.</source>
      <translation>Der Fehler einer angepassten Geschwindigkeit kommt hinzu.</translation>
    </message>
    <message>
      <source>Of coordinates in tables. Without one they are a local grid in metres.</source>
      <translation>Der Koordinaten in Tabellen. Ohne Angabe gelten sie als lokales Gitter in Metern.</translation>
    </message>
    <message>
      <source>Fits the ice's attenuation to the power of the echoes, and maps what is left: the bed's relative reflectivity.</source>
      <translation>Passt die Dämpfung des Eises an die Leistung der Echos an und kartiert den Rest: die relative Reflektivität des Betts.</translation>
    </message>
    <message>
      <source>Geometric spreading is taken out first. A bright patch with clear edges, such as a wet one, is fitted apart, so that it does not bend the attenuation. A bed that brightens gradually with depth does bend it. Power that has had AGC or another program's gain is refused. For a surface, grid the field reflectivity_db.</source>
      <translation>Zuerst wird die sphärische Divergenz entfernt. Eine helle Stelle mit klaren Rändern, etwa eine nasse, wird getrennt angepasst, damit sie die Dämpfung nicht verfälscht. Ein Bett, das mit der Tiefe allmählich heller wird, verfälscht sie. Leistung nach AGC oder der Verstärkung eines anderen Programms wird abgelehnt. Für eine Fläche rastern Sie das Feld reflectivity_db.</translation>
    </message>
    <message>
      <source>With depths and power_db, as from {depth_convert}.</source>
      <translation>Mit Tiefen und power_db, wie aus {depth_convert}.</translation>
    </message>
    <message>
      <source>auto takes the bed if it has relief enough, and else the layers.</source>
      <translation>auto nimmt das Bett, wenn es genug Relief hat, und sonst die Schichten.</translation>
    </message>
    <message>
      <source>The attenuation is fitted over such stretches. By default over each whole line.</source>
      <translation>Über solche Strecken wird die Dämpfung angepasst. Standardmäßig über jedes ganze Profil.</translation>
    </message>
    <message>
      <source>One way. It is used in place of a fit, with an error of a quarter.</source>
      <translation>Für den einfachen Weg. Sie ersetzt die Anpassung, mit einem Fehler von einem Viertel.</translation>
    </message>
    <message>
      <source>Between the shallowest and the deepest echo. No fit can tell it from attenuation.</source>
      <translation>Zwischen dem flachsten und dem tiefsten Echo. Keine Anpassung kann sie von der Dämpfung trennen.</translation>
    </message>
    <message>
      <source>Picks with a lower confidence are left out.</source>
      <translation>Picks mit geringerer Konfidenz werden ausgelassen.</translation>
    </message>
    <message>
      <source>Replaces an output file even if picks that were made by hand are lost with it.</source>
      <translation>Ersetzt eine Ausgabedatei auch dann, wenn von Hand gesetzte Picks mit ihr verloren gehen.</translation>
    </message>
    <message>
      <source>Finds the velocity from known depths: of radar layers in a core, or of snow at probes.</source>
      <translation>Bestimmt die Geschwindigkeit aus bekannten Tiefen: von Radarschichten in einem Kern oder von Schnee an Sondenmessungen.</translation>
    </message>
    <message>
      <source>In a core, the right velocity is the one at which all layers share one offset between radar and core. The offset is radar depth less core depth. It is a difference of datum, such as the snow that fell between the two, and is not put into the model.</source>
      <translation>In einem Kern ist die Geschwindigkeit richtig, bei der alle Schichten denselben Versatz zwischen Radar und Kern haben. Der Versatz ist die Radartiefe minus die Kerntiefe. Er ist ein Unterschied der Bezugsfläche, etwa der dazwischen gefallene Schnee, und geht nicht ins Modell ein.</translation>
    </message>
    <message>
      <source>Probes are compared with the picks beside them. They give the snow's velocity and, if it is dry, its density. Each probe is also predicted from the others.</source>
      <translation>Sondenmessungen werden mit den Picks daneben verglichen. Sie ergeben die Geschwindigkeit des Schnees und, wenn er trocken ist, seine Dichte. Jede wird außerdem aus den anderen vorhergesagt.</translation>
    </message>
    <message>
      <source>A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, and a horizon name. Or a row a probe, with its position and depth.</source>
      <translation>Eine Zeile je Schicht, mit ihrer twtt_ns und ihrer depth_m im Kern; wahlweise deren Fehler und ein Horizontname. Oder eine Zeile je Sondenmessung, mit Position und Tiefe.</translation>
    </message>
    <message>
      <source>From {track_horizons}. Probes with no CRS are taken to be in theirs.</source>
      <translation>Aus {track_horizons}. Für Sondenmessungen ohne KBS gilt das der Picks.</translation>
    </message>
    <message>
      <source>Gives the firn correction. Without it, the offset includes that.</source>
      <translation>Liefert die Firnkorrektur. Ohne das Modell steckt sie im Versatz.</translation>
    </message>
    <message>
      <source>For probes in wet snow, whose velocity does not tell its density.</source>
      <translation>Für Sondenmessungen in nassem Schnee, dessen Geschwindigkeit seine Dichte nicht verrät.</translation>
    </message>
    <message>
      <source>No fit can tell it from the velocity, to whose error it is added.</source>
      <translation>Keine Anpassung kann ihn von der Geschwindigkeit trennen, zu deren Fehler er hinzukommt.</translation>
    </message>
    <message>
      <source>By default 'bed'.</source>
      <translation>Standardmäßig 'bed'.</translation>
    </message>
    <message>
      <source>From the nearest pick.</source>
      <translation>Vom nächsten Pick.</translation>
    </message>
    <message>
      <source>As when the tip enters the soil, or the sledge sinks in. No fit can see it.</source>
      <translation>Etwa wenn die Spitze in den Boden dringt oder der Schlitten einsinkt. Keine Anpassung kann das sehen.</translation>
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.</source>
      <translation>Erstellt ein Geschwindigkeitsmodell und die Firnkorrektur aus einer CMP- oder WARR-Spurengruppe.</translation>
    </message>
    <message>
      <source>No core and no picking by hand are needed. Offsets and time zero are checked against the air wave. To overrule the automatic picks, edit the output {PICKS} and run again with it as {EDITED_PICKS}. A table of picked times can stand in for the traces. Several gathers give a site each.</source>
      <translation>Weder ein Kern noch Picken von Hand ist nötig. Offsets und Zeitnullpunkt werden an der Luftwelle geprüft. Um die automatischen Picks zu ändern, bearbeiten Sie die Ausgabe {PICKS} und starten Sie erneut mit ihr als {EDITED_PICKS}. Eine Tabelle gepickter Zeiten kann die Spuren ersetzen. Mehrere Spurengruppen ergeben je einen Standort.</translation>
    </message>
    <message>
      <source>A radar file recorded with the antennas moving apart. Or a table of picked times, with the columns event, offset and time, and optionally gather, longitude and latitude. The direct waves are the events 'air' and 'surface'.</source>
      <translation>Eine Radardatei, aufgenommen mit auseinanderrückenden Antennen. Oder eine Tabelle gepickter Zeiten mit den Spalten event, offset und time und wahlweise gather, longitude und latitude. Die direkten Wellen sind die Ereignisse 'air' und 'surface'.</translation>
    </message>
    <message>
      <source>Each becomes a site of its own.</source>
      <translation>Jede wird ein eigener Standort.</translation>
    </message>
    <message>
      <source>firn: firn over ice, by ray tracing. ice: one velocity, and its water content. any: Dix's layers alone.</source>
      <translation>firn: Firn über Eis, mit Strahlverfolgung. ice: eine Geschwindigkeit und ihr Wassergehalt. any: nur die Schichten nach Dix.</translation>
    </message>
    <message>
      <source>Between the antennas on the nearest trace. By default from the header and the direct waves.</source>
      <translation>Zwischen den Antennen auf der nächsten Spur. Standardmäßig aus dem Dateikopf und den direkten Wellen.</translation>
    </message>
    <message>
      <source>How much the distance between the antennas grows each trace.</source>
      <translation>Um wie viel der Abstand der Antennen mit jeder Spur wächst.</translation>
    </message>
    <message>
      <source>With one antenna fixed, the layers' dip changes the velocity, and is in its error.</source>
      <translation>Steht eine Antenne fest, ändert das Fallen der Schichten die Geschwindigkeit und geht in ihren Fehler ein.</translation>
    </message>
    <message>
      <source>Of the layers against the surface, from a line along the gather. Positive if they deepen from the fixed antenna towards the moving one.</source>
      <translation>Der Schichten gegen die Oberfläche, aus einem Profil entlang der Spurengruppe. Positiv, wenn sie von der festen zur bewegten Antenne tiefer werden.</translation>
    </message>
    <message>
      <source>By default 0.1 if the dip is given, and otherwise 0.4.</source>
      <translation>Standardmäßig 0.1, wenn das Fallen angegeben ist, und sonst 0.4.</translation>
    </message>
    <message>
      <source>How far all distances may be too long or too short.</source>
      <translation>Um wie viel alle Abstände zu lang oder zu kurz sein können.</translation>
    </message>
    <message>
      <source>How far all recorded times may be too long or too short.</source>
      <translation>Um wie viel alle aufgezeichneten Zeiten zu lang oder zu kurz sein können.</translation>
    </message>
    <message>
      <source>How velocity follows density. air_in_ice and ice_in_air are the two limits of maxwell_garnett.</source>
      <translation>Wie die Geschwindigkeit der Dichte folgt. air_in_ice und ice_in_air sind die beiden Grenzfälle von maxwell_garnett.</translation>
    </message>
    <message>
      <source>Of the midpoint. By default from the gather's GPS, if it has one.</source>
      <translation>Des Mittelpunkts. Standardmäßig aus dem GPS der Spurengruppe, falls vorhanden.</translation>
    </message>
    <message>
      <source>The default was measured at −32 °C in central Greenland.</source>
      <translation>Der Standardwert wurde bei −32 °C in Zentralgrönland gemessen.</translation>
    </message>
    <message>
      <source>One standard deviation. Use 2 or more for temperate ice.</source>
      <translation>Eine Standardabweichung. Nehmen Sie 2 oder mehr für temperiertes Eis.</translation>
    </message>
    <message>
      <source>If set, the velocity is taken to hold at −32 °C and is moved to this temperature.</source>
      <translation>Falls gesetzt, gilt die Geschwindigkeit für −32 °C und wird auf diese Temperatur umgerechnet.</translation>
    </message>
    <message>
      <source>About 0.045 bar for each metre of thickness. It lowers the velocity very slightly.</source>
      <translation>Etwa 0.045 bar je Meter Dicke. Er senkt die Geschwindigkeit ganz leicht.</translation>
    </message>
    <message>
      <source>When the pulse left, on the file's time axis. Replaces the direct wave's.</source>
      <translation>Wann der Puls ausging, auf der Zeitachse der Datei. Ersetzt den Wert aus der direkten Welle.</translation>
    </message>
    <message>
      <source>ab_semblance lets every echo change in strength and sign with offset.</source>
      <translation>ab_semblance lässt jedes Echo mit dem Offset Stärke und Vorzeichen ändern.</translation>
    </message>
    <message>
      <source>Samples that the moveout correction would stretch by more are left out.</source>
      <translation>Abtastwerte, die die Moveout-Korrektur stärker dehnen würde, werden ausgelassen.</translation>
    </message>
    <message>
      <source>Used instead of automatic picks. A row needs twtt_ns and velocity_m_us.</source>
      <translation>Ersetzen die automatischen Picks. Eine Zeile braucht twtt_ns und velocity_m_us.</translation>
    </message>
    <message>
      <source>Of x and y in a table of picked times.</source>
      <translation>Von x und y in einer Tabelle gepickter Zeiten.</translation>
    </message>
    <message>
      <source>By default the file's name.</source>
      <translation>Standardmäßig der Name der Datei.</translation>
    </message>
    <message>
      <source>Draws the surface, the layers and the bed along lines, with the soundings near them.</source>
      <translation>Zeichnet die Oberfläche, die Schichten und das Bett entlang von Linien, mit den Sondierungen in ihrer Nähe.</translation>
    </message>
    <message>
      <source>The figures are in the report, and can be saved singly. With two sections or more, it also gives the longitudinal section through their deepest points.</source>
      <translation>Die Abbildungen stehen im Bericht und lassen sich einzeln speichern. Ab zwei Schnitten kommt der Längsschnitt durch ihre tiefsten Punkte hinzu.</translation>
    </message>
    <message>
      <source>Drawn on the map, and named by a field 'name' or 'line' if they have one.</source>
      <translation>Auf der Karte gezeichnet und nach einem Feld 'name' oder 'line' benannt, falls vorhanden.</translation>
    </message>
    <message>
      <source>Depths or elevations from {grid_surface}. Every band is drawn.</source>
      <translation>Tiefen oder Höhen aus {grid_surface}. Jeder Kanal wird gezeichnet.</translation>
    </message>
    <message>
      <source>From {grid_surface}. Drawn as a band of two standard deviations.</source>
      <translation>Aus {grid_surface}. Als Band von zwei Standardabweichungen gezeichnet.</translation>
    </message>
    <message>
      <source>Without it, depths are drawn as depths, and the bed has no slope.</source>
      <translation>Ohne es werden Tiefen als Tiefen gezeichnet, und das Bett hat keine Neigung.</translation>
    </message>
    <message>
      <source>Picks with depth, drawn where they are near.</source>
      <translation>Picks mit Tiefe, gezeichnet, wo sie nahe liegen.</translation>
    </message>
    <message>
      <source>From the section.</source>
      <translation>Vom Schnitt.</translation>
    </message>
    <message>
      <source>Projected onto the sections along their strike.</source>
      <translation>Entlang ihres Streichens auf die Schnitte projiziert.</translation>
    </message>
    <message>
      <source>Along their strike.</source>
      <translation>Entlang ihres Streichens.</translation>
    </message>
    <message>
      <source>By default each line gets 400.</source>
      <translation>Standardmäßig erhält jede Linie 400.</translation>
    </message>
    <message>
      <source>auto knows Firnline's own rasters, and takes others as depths.</source>
      <translation>auto kennt Firnlines eigene Raster und nimmt andere als Tiefen.</translation>
    </message>
    <message>
      <source>Of the figures.</source>
      <translation>Der Abbildungen.</translation>
    </message>
    <message>
      <source>Compares each horizon wherever lines cross, and levels the lines.</source>
      <translation>Vergleicht jeden Horizont, wo sich Profile kreuzen, und gleicht die Profile an.</translation>
    </message>
    <message>
      <source>The misfits are the best check on a survey's errors. Levelling shifts each line by a constant, which suits a wrong time zero. Look at a line that stands out before you level it: it may follow the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.</source>
      <translation>Die Abweichungen sind die beste Probe auf die Fehler einer Messung. Das Angleichen verschiebt jedes Profil um eine Konstante, was zu einem falschen Zeitnullpunkt passt. Sehen Sie sich ein auffälliges Profil vorher an: Es folgt vielleicht dem falschen Echo. Picks mit einer Konfidenz unter 0.5 werden verschoben, aber nicht verglichen.</translation>
    </message>
    <message>
      <source>Where lines of different dates cross, the bed's elevations are compared, and the change of the surface is reported. No date is levelled onto another.</source>
      <translation>Wo sich Profile verschiedener Messtage kreuzen, werden die Höhen des Betts verglichen, und die Änderung der Oberfläche wird gemeldet. Kein Messtag wird an einen anderen angeglichen.</translation>
    </message>
    <message>
      <source>Compared in depth if they have depths, and otherwise in time or elevation.</source>
      <translation>Verglichen wird die Tiefe, falls vorhanden, und sonst die Zeit oder die Höhe.</translation>
    </message>
    <message>
      <source>Picks further apart are not joined. By default twelve usual spacings.</source>
      <translation>Weiter entfernte Picks werden nicht verbunden. Standardmäßig zwölf übliche Abstände.</translation>
    </message>
    <message>
      <source>Dates tracked layers where the survey passes cores, and gives the accumulation all along it.</source>
      <translation>Datiert verfolgte Schichten, wo die Messung an Kernen vorbeiführt, und gibt die Akkumulation auf ganzer Länge an.</translation>
    </message>
    <message>
      <source>With several cores, the report says how far a layer's ages at them disagree. That is the one independent check that it was tracked rightly between them.</source>
      <translation>Bei mehreren Kernen sagt der Bericht, wie weit die Alter einer Schicht an ihnen abweichen. Das ist die einzige unabhängige Probe, dass sie dazwischen richtig verfolgt wurde.</translation>
    </message>
    <message>
      <source>The accumulation is the mean since the layer formed, and also that up to the layer above. It is corrected for thinning if the picks include the bed, or a thickness is given. To map it, grid the field accumulation_m_we_a.</source>
      <translation>Die Akkumulation ist das Mittel seit der Bildung der Schicht, und auch das bis zur Schicht darüber. Sie wird um die Ausdünnung korrigiert, wenn die Picks das Bett enthalten oder eine Dicke angegeben ist. Für eine Karte rastern Sie das Feld accumulation_m_we_a.</translation>
    </message>
    <message>
      <source>Of internal layers, with or without depths.</source>
      <translation>Interner Schichten, mit oder ohne Tiefen.</translation>
    </message>
    <message>
      <source>Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a. For several cores, add their name as 'core', and their longitude and latitude. For published ages of the layers, give 'horizon' in place of the depth.</source>
      <translation>Tiefe und Alter in Jahren, oder das Kalenderjahr, BP oder b2k. Wahlweise age_sd_a. Bei mehreren Kernen ergänzen Sie deren Namen als 'core' sowie Länge und Breite. Für veröffentlichte Alter der Schichten geben Sie 'horizon' statt der Tiefe an.</translation>
    </message>
    <message>
      <source>By default the table's own, or the velocity model's site.</source>
      <translation>Standardmäßig der Ort aus der Tabelle oder der Standort des Geschwindigkeitsmodells.</translation>
    </message>
    <message>
      <source>Like the first.</source>
      <translation>Wie die erste.</translation>
    </message>
    <message>
      <source>Unless its table gives it.</source>
      <translation>Sofern seine Tabelle ihn nicht angibt.</translation>
    </message>
    <message>
      <source>Gives the firn's density. Without it the ice is taken as solid, and accumulation is too high.</source>
      <translation>Liefert die Dichte des Firns. Ohne das Modell gilt das Eis als massiv, und die Akkumulation ist zu hoch.</translation>
    </message>
    <message>
      <source>For tables in calendar years, BP or b2k.</source>
      <translation>Für Tabellen in Kalenderjahren, BP oder b2k.</translation>
    </message>
    <message>
      <source>The survey, 1950 (bp) or 2000 (b2k). auto goes by the column's name, and asks if the ages do not come to zero at the surface.</source>
      <translation>Die Messung, 1950 (bp) oder 2000 (b2k). auto richtet sich nach dem Spaltennamen und fragt nach, wenn die Alter an der Oberfläche nicht auf null zulaufen.</translation>
    </message>
    <message>
      <source>A layer with no pick this near is not dated.</source>
      <translation>Eine Schicht ohne so nahen Pick wird nicht datiert.</translation>
    </message>
    <message>
      <source>For the flow model. By default from the nearest bed pick.</source>
      <translation>Für das Fließmodell. Standardmäßig vom nächsten Pick des Betts.</translation>
    </message>
    <message>
      <source>Corrects the accumulation for thinning. The shape of the first two is fitted to the ages.</source>
      <translation>Korrigiert die Akkumulation um die Ausdünnung. Die Form der ersten beiden wird an die Alter angepasst.</translation>
    </message>
    <message>
      <source>As a share of its correction. It stands for melting, and for flow that is not steady.</source>
      <translation>Als Anteil seiner Korrektur. Er steht für Schmelzen und für nicht stationäres Fließen.</translation>
    </message>
    <message>
      <source>To flag the picks whose snow fell too far upstream for a local accumulation.</source>
      <translation>Um Picks zu markieren, deren Schnee für eine örtliche Akkumulation zu weit stromaufwärts fiel.</translation>
    </message>
    <message>
      <source>Near 1 if the cores are dated by the same eruptions; 0 if each was counted alone.</source>
      <translation>Nahe 1, wenn die Kerne an denselben Ausbrüchen datiert sind; 0, wenn jeder für sich gezählt wurde.</translation>
    </message>
    <message>
      <source>Separates a dielectric (DEP) log into the firn's density and the conductivity of its ice.</source>
      <translation>Trennt ein dielektrisches Messprofil (DEP) in die Dichte des Firns und die Leitfähigkeit seines Eises.</translation>
    </message>
    <message>
      <source>Volcanic peaks that density variations hide in firn show in the ice phase. With conductivity alone, it needs a density log. With permittivity too, a density log checks the result.</source>
      <translation>Vulkanische Spitzen, die Dichteschwankungen im Firn verdecken, zeigen sich in der Eisphase. Mit der Leitfähigkeit allein wird ein Dichteprofil gebraucht. Ist auch die Permittivität da, prüft ein Dichteprofil das Ergebnis.</translation>
    </message>
    <message>
      <source>Depth, permittivity, and loss_factor or conductivity. Or a bench's depth, capacitance and conductance.</source>
      <translation>Tiefe, Permittivität und loss_factor oder Leitfähigkeit. Oder Tiefe, Kapazität und Leitwert einer Messbank.</translation>
    </message>
    <message>
      <source>In place of the log: a file for each section of the core, or their folder.</source>
      <translation>Statt des Messprofils: eine Datei je Kernabschnitt oder deren Ordner.</translation>
    </message>
    <message>
      <source>Turns a bench's readings into permittivity and loss.</source>
      <translation>Rechnet die Werte einer Messbank in Permittivität und Verlust um.</translation>
    </message>
    <message>
      <source>The bench's readings with no core, which give that capacitance.</source>
      <translation>Die Werte der Messbank ohne Kern, die diese Kapazität ergeben.</translation>
    </message>
    <message>
      <source>Chooses between the two solutions. Without it, the log's own neighbouring samples do.</source>
      <translation>Wählt zwischen den beiden Lösungen. Ohne es tun das die benachbarten Proben des Messprofils.</translation>
    </message>
    <message>
      <source>At which it was measured.</source>
      <translation>Bei der gemessen wurde.</translation>
    </message>
    <message>
      <source>Averages the samples first. 0 keeps them all.</source>
      <translation>Mittelt zuerst die Proben. 0 behält alle.</translation>
    </message>
    <message>
      <source>The real part, at that frequency.</source>
      <translation>Der Realteil bei dieser Frequenz.</translation>
    </message>
    <message>
      <source>For samples with no permittivity_sd and loss_factor_sd.</source>
      <translation>Für Proben ohne permittivity_sd und loss_factor_sd.</translation>
    </message>
    <message>
      <source>All samples share it, so binning does not lessen it.</source>
      <translation>Alle Proben teilen ihn, daher verringert ihn das Mitteln nicht.</translation>
    </message>
    <message>
      <source>The share that a firm core may leave empty. In loose snow it is up to five times that.</source>
      <translation>Der Anteil, den ein fester Kern leer lassen kann. In lockerem Schnee ist es bis zum Fünffachen.</translation>
    </message>
    <message>
      <source>A bench's readings this near a break or a section's end are left out.</source>
      <translation>Werte einer Messbank so nahe an einem Bruch oder Abschnittsende werden ausgelassen.</translation>
    </message>
    <message>
      <source>Of each of its samples.</source>
      <translation>Jeder seiner Proben.</translation>
    </message>
    <message>
      <source>Turns the travel times of picks into depths and elevations, each with its error.</source>
      <translation>Rechnet die Laufzeiten von Picks in Tiefen und Höhen um, jede mit ihrem Fehler.</translation>
    </message>
    <message>
      <source>Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in snow one velocity or density. Depths count from the surface, also on a flown line. The error of a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water equivalent above it. Picks that were converted before keep their model, unless you give another.</source>
      <translation>Geben Sie überall, wo Firn liegt, ein Geschwindigkeitsmodell an. Auf Blankeis genügt die Eisgeschwindigkeit, in Schnee eine Geschwindigkeit oder Dichte. Tiefen zählen ab der Oberfläche, auch bei einem geflogenen Profil. Der Fehler eines Bett-Picks wächst mit der Wahrscheinlichkeit, dass er auf dem falschen Echo liegt. Jeder Pick erhält auch das Wasseräquivalent darüber. Schon umgerechnete Picks behalten ihr Modell, sofern Sie kein anderes angeben.</translation>
    </message>
    <message>
      <source>From {track_horizons} or {import_picks}, or any table with twtt_ns.</source>
      <translation>Aus {track_horizons} oder {import_picks}, oder jede Tabelle mit twtt_ns.</translation>
    </message>
    <message>
      <source>From {firn_correction} or {cdp_velocity}. Merge the layers of several sites to interpolate between them.</source>
      <translation>Aus {firn_correction} oder {cdp_velocity}. Führen Sie die Layer mehrerer Standorte zusammen, um zwischen ihnen zu interpolieren.</translation>
    </message>
    <message>
      <source>If not set, as the picks were converted before, or else the 168.1 ± 0.5 of central Greenland at −32 °C. For snow, firn or debris, give its mean velocity.</source>
      <translation>Falls nicht gesetzt, wie bei der früheren Umrechnung der Picks, oder sonst die 168.1 ± 0.5 Zentralgrönlands bei −32 °C. Für Schnee, Firn oder Schutt geben Sie dessen mittlere Geschwindigkeit an.</translation>
    </message>
    <message>
      <source>One mean density, from which the velocity of dry snow follows. For wet snow, give its velocity too.</source>
      <translation>Eine mittlere Dichte, aus der die Geschwindigkeit trockenen Schnees folgt. Für nassen Schnee geben Sie auch seine Geschwindigkeit an.</translation>
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation>Eine Standardabweichung.</translation>
    </message>
    <message>
      <source>Replaces the picks' own heights, unless the glacier has changed between them.</source>
      <translation>Ersetzt die eigenen Höhen der Picks, sofern sich der Gletscher dazwischen nicht verändert hat.</translation>
    </message>
    <message>
      <source>With the picks' own, the bed stays where it was measured. With the DEM's, it moves with the DEM. auto compares the two, and asks if it cannot tell a change from a height datum.</source>
      <translation>Mit den Höhen der Picks bleibt das Bett, wo es gemessen wurde. Mit denen des DHM wandert es mit dem DHM. auto vergleicht beide und fragt nach, wenn es eine Änderung nicht von einem Höhenbezug unterscheiden kann.</translation>
    </message>
    <message>
      <source>Its height above the ellipsoid, for {HEIGHTS}. By default PROJ's EGM2008 or EGM96. If it is given, heights from the ellipsoid are converted to it.</source>
      <translation>Seine Höhe über dem Ellipsoid, für {HEIGHTS}. Standardmäßig EGM2008 oder EGM96 aus PROJ. Ist es angegeben, werden ellipsoidische Höhen darauf umgerechnet.</translation>
    </message>
    <message>
      <source>Replaces the picks' own.</source>
      <translation>Ersetzt den Wert der Picks.</translation>
    </message>
    <message>
      <source>Of the firn correction. The error grows towards it over some 300 km from a site.</source>
      <translation>Der Firnkorrektur. Der Fehler wächst über etwa 300 km ab einem Standort darauf an.</translation>
    </message>
    <message>
      <source>On flown lines. By default the field surface_twtt_sd_ns, or else that of the line's sharper picks.</source>
      <translation>Auf geflogenen Profilen. Standardmäßig das Feld surface_twtt_sd_ns, oder sonst der Fehler der schärferen Picks des Profils.</translation>
    </message>
    <message>
      <source>Gives the depth of chosen ages all along the lines, as a horizon for each.</source>
      <translation>Gibt die Tiefe gewählter Alter entlang aller Profile an, als je einen Horizont.</translation>
    </message>
    <message>
      <source>Between two dated layers the ages are spaced as in the core that dated them. The error includes how well each dated layer follows from its neighbours. The error of the age scale itself is in age_sd_a. Below the deepest dated layer there is no depth. To map an age, use {grid_surface}.</source>
      <translation>Zwischen zwei datierten Schichten sind die Alter verteilt wie in dem Kern, der sie datiert hat. Der Fehler enthält, wie gut jede datierte Schicht aus ihren Nachbarn folgt. Der Fehler der Altersskala selbst steht in age_sd_a. Unter der tiefsten datierten Schicht gibt es keine Tiefe. Um ein Alter zu kartieren, nutzen Sie {grid_surface}.</translation>
    </message>
    <message>
      <source>From {date_horizons}.</source>
      <translation>Aus {date_horizons}.</translation>
    </message>
    <message>
      <source>In years before the survey, like the picks' age_a. Separate them with commas or spaces.</source>
      <translation>In Jahren vor der Messung, wie age_a der Picks. Trennen Sie sie mit Kommas oder Leerzeichen.</translation>
    </message>
    <message>
      <source>Puts a log on the depth scale of a reference core, by stretching it until their features match.</source>
      <translation>Bringt ein Messprofil auf die Tiefenskala eines Referenzkerns, indem es gedehnt wird, bis ihre Merkmale zusammenpassen.</translation>
    </message>
    <message>
      <source>It ties a velocity model to a density log, a radar trace to a synthetic one or to conductivity, or one core to another. Warping makes any two logs look alike, so heed the p-value and the confidence. A tied velocity model converts picks to the core's depths.</source>
      <translation>Es bindet ein Geschwindigkeitsmodell an ein Dichteprofil, eine Radarspur an eine synthetische oder an die Leitfähigkeit, oder einen Kern an einen anderen. Verzerren macht zwei beliebige Messprofile ähnlich, beachten Sie also den p-Wert und die Konfidenz. Ein angebundenes Geschwindigkeitsmodell rechnet Picks in die Tiefen des Kerns um.</translation>
    </message>
    <message>
      <source>A velocity model, a trace, or a core log. To tie some other column, set the columns to value=&lt;name&gt;.</source>
      <translation>Ein Geschwindigkeitsmodell, eine Spur oder das Messprofil eines Kerns. Um eine andere Spalte anzubinden, setzen Sie die Spalten auf value=&lt;Name&gt;.</translation>
    </message>
    <message>
      <source>Its depths are taken as right.</source>
      <translation>Seine Tiefen gelten als richtig.</translation>
    </message>
    <message>
      <source>cow does best on real cores. dtw warps sample by sample within the limits. classic_dtw pins both ends and has no limit on stretch.</source>
      <translation>cow ist auf echten Kernen am besten. dtw verzerrt Probe für Probe innerhalb der Grenzen. classic_dtw hält beide Enden fest und begrenzt die Dehnung nicht.</translation>
    </message>
    <message>
      <source>Depths known to match: depth_m in the log, and tied_depth_m in the reference.</source>
      <translation>Tiefen, die sicher zusammengehören: depth_m im Messprofil und tied_depth_m in der Referenz.</translation>
    </message>
    <message>
      <source>By default 8 m for radar, 12 m for density, and otherwise 20 m more than the stretch allows.</source>
      <translation>Standardmäßig 8 m für Radar, 12 m für Dichte und sonst 20 m mehr, als die Dehnung erlaubt.</translation>
    </message>
    <message>
      <source>By default 15 for radar, 30 for density, 200 for a match of peaks or between tie points, and otherwise 100.</source>
      <translation>Standardmäßig 15 für Radar, 30 für Dichte, 200 für einen Abgleich von Spitzen oder zwischen Bindepunkten, und sonst 100.</translation>
    </message>
    <message>
      <source>Only for a trace that has times and no depths.</source>
      <translation>Nur für eine Spur mit Zeiten und ohne Tiefen.</translation>
    </message>
    <message>
      <source>Shuffled logs that the tie must beat. 39 can show significance at 0.025; more take longer.</source>
      <translation>Gemischte Messprofile, die die Anbindung übertreffen muss. 39 können Signifikanz bei 0.025 zeigen; mehr dauern länger.</translation>
    </message>
    <message>
      <source>Trims, splits, reverses and joins radar lines, in that order.</source>
      <translation>Kürzt, teilt, wendet und verbindet Radarprofile, in dieser Reihenfolge.</translation>
    </message>
    <message>
      <source>Lines that are not named pass through unchanged. Distances start again from zero, so edit lines before you track them.</source>
      <translation>Nicht genannte Profile bleiben unverändert. Die Distanzen beginnen wieder bei null, bearbeiten Sie Profile also vor dem Verfolgen.</translation>
    </message>
    <message>
      <source>The lines from {import_radar} or {process_radar}.</source>
      <translation>Die Profile aus {import_radar} oder {process_radar}.</translation>
    </message>
    <message>
      <source>Their names, with commas between. By default all.</source>
      <translation>Ihre Namen, durch Kommas getrennt. Standardmäßig alle.</translation>
    </message>
    <message>
      <source>Metres along the line, or trace numbers from 0.</source>
      <translation>Meter entlang des Profils oder Spurnummern ab 0.</translation>
    </message>
    <message>
      <source>What lies before is cut off.</source>
      <translation>Was davor liegt, wird abgeschnitten.</translation>
    </message>
    <message>
      <source>What lies beyond is cut off.</source>
      <translation>Was dahinter liegt, wird abgeschnitten.</translation>
    </message>
    <message>
      <source>Places on the line as it was, as in: 120.5; 300</source>
      <translation>Stellen auf dem ursprünglichen Profil, etwa: 120.5; 300</translation>
    </message>
    <message>
      <source>Where the radar moved on without recording.</source>
      <translation>Wo sich das Radar ohne Aufzeichnung weiterbewegt hat.</translation>
    </message>
    <message>
      <source>60 cuts a walked grid into its lines.</source>
      <translation>60 zerlegt ein abgegangenes Gitter in seine Profile.</translation>
    </message>
    <message>
      <source>The last trace becomes the first.</source>
      <translation>Die letzte Spur wird zur ersten.</translation>
    </message>
    <message>
      <source>In the order in which the lines are named.</source>
      <translation>In der Reihenfolge, in der die Profile genannt sind.</translation>
    </message>
    <message>
      <source>Writes the bed for GlaThiDa or Bedmap, or the layers for AntArchitecture or IsoInv.</source>
      <translation>Schreibt das Bett für GlaThiDa oder Bedmap, oder die Schichten für AntArchitecture oder IsoInv.</translation>
    </message>
    <message>
      <source>{import_picks} reads all back. GlaThiDa takes whole metres, and Bedmap takes no errors. Further files go beside the table, and begin with its name. For AntArchitecture it lists the layers, and each has a file. For IsoInv it has the first line, and the ages and each other line have a file; beside a table called radar-data.txt, the ages are ages.txt.</source>
      <translation>{import_picks} liest alle wieder ein. GlaThiDa nimmt ganze Meter, und Bedmap nimmt keine Fehler. Weitere Dateien liegen neben der Tabelle und beginnen mit ihrem Namen. Für AntArchitecture listet sie die Schichten, und jede hat eine Datei. Für IsoInv enthält sie das erste Profil, und die Alter und jedes weitere Profil haben eine Datei; neben einer Tabelle namens radar-data.txt heißen die Alter ages.txt.</translation>
    </message>
    <message>
      <source>With depths, and with ages from {date_horizons} if the format has them.</source>
      <translation>Mit Tiefen, und mit Altern aus {date_horizons}, wenn das Format sie enthält.</translation>
    </message>
    <message>
      <source>GlaThiDa and Bedmap take only the bed. layers is one long table of every horizon.</source>
      <translation>GlaThiDa und Bedmap nehmen nur das Bett. layers ist eine lange Tabelle aller Horizonte.</translation>
    </message>
    <message>
      <source>As 2026-05-10. It also turns ages into years BP.</source>
      <translation>Wie 2026-05-10. Damit werden auch Alter in Jahre BP umgerechnet.</translation>
    </message>
    <message>
      <source>GlaThiDa expects sea level, and is told of any other in the remarks.</source>
      <translation>GlaThiDa erwartet den Meeresspiegel; jeder andere Bezug wird in den Bemerkungen genannt.</translation>
    </message>
    <message>
      <source>As in project=Summer 2026; institution=Ours; centre_frequency=150 (MHz)</source>
      <translation>Etwa project=Summer 2026; institution=Ours; centre_frequency=150 (MHz)</translation>
    </message>
    <message>
      <source>Writes each radar line as a SEG-Y file, for seismic software.</source>
      <translation>Schreibt jedes Radarprofil als SEG-Y-Datei, für seismische Software.</translation>
    </message>
    <message>
      <source>As is the custom for radar, the sample interval is in picoseconds, so that software will show nanoseconds as milliseconds. From 32.768 ns on it does not fit, and is in nanoseconds.</source>
      <translation>Wie bei Radar üblich, steht das Abtastintervall in Pikosekunden, sodass Programme Nanosekunden als Millisekunden zeigen. Ab 32.768 ns passt es nicht mehr und steht in Nanosekunden.</translation>
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a density log or from climate.</source>
      <translation>Erstellt ein Geschwindigkeitsmodell und die Firnkorrektur aus einem Dichteprofil oder aus dem Klima.</translation>
    </message>
    <message>
      <source>Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the uncertainty grows with that. With no log, give temperature and accumulation for the Herron–Langway model. With maps of them, the model has several sites, and the numbers are those of the one with the middle correction.</source>
      <translation>Radiowellen sind in Firn schneller als in Eis, daher liegen Echos tiefer, als die Eisgeschwindigkeit besagt: um etwa 10 m auf einem polaren Eisschild. Ein Dichteprofil, das spät beginnt oder früh endet, wird verlängert, und die Unsicherheit wächst damit. Ohne Dichteprofil geben Sie Temperatur und Akkumulation für das Herron–Langway-Modell an. Mit Karten davon hat das Modell mehrere Standorte, und die Zahlen sind die des Standorts mit der mittleren Korrektur.</translation>
    </message>
    <message>
      <source>Depth with density or permittivity, as a layer or as the file came: text, PANGAEA, NOAA or a workbook.</source>
      <translation>Tiefe mit Dichte oder Permittivität, als Layer oder als unveränderte Datei: Text, PANGAEA, NOAA oder eine Arbeitsmappe.</translation>
    </message>
    <message>
      <source>Needed without a log. With one, it guides the extension.</source>
      <translation>Ohne Dichteprofil nötig. Mit einem leitet sie die Verlängerung.</translation>
    </message>
    <message>
      <source>In place of {TEMPERATURE} and a log, for firn that changes along {LINES}. It may be in K.</source>
      <translation>Statt {TEMPERATURE} und eines Dichteprofils, für Firn, der sich entlang von {LINES} ändert. Sie darf in K sein.</translation>
    </message>
    <message>
      <source>Likewise, in place of {ACCUMULATION}. It may be in mm w.e./a.</source>
      <translation>Ebenso, statt {ACCUMULATION}. Sie darf in mm w.e./a sein.</translation>
    </message>
    <message>
      <source>Where the maps are read. The model gets as many sites along them as it needs.</source>
      <translation>Wo die Karten gelesen werden. Das Modell erhält entlang dieser Linien so viele Standorte wie nötig.</translation>
    </message>
    <message>
      <source>Of the top metre, where no log gives it.</source>
      <translation>Des obersten Meters, wo kein Dichteprofil sie angibt.</translation>
    </message>
    <message>
      <source>Where the log is from. Needed to interpolate between several sites.</source>
      <translation>Woher das Dichteprofil stammt. Nötig, um zwischen mehreren Standorten zu interpolieren.</translation>
    </message>
    <message>
      <source>By default the log's name.</source>
      <translation>Standardmäßig der Name des Dichteprofils.</translation>
    </message>
    <message>
      <source>Then the model is solid ice from the surface down, and the correction is zero.</source>
      <translation>Dann ist das Modell ab der Oberfläche massives Eis, und die Korrektur ist null.</translation>
    </message>
    <message>
      <source>Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.</source>
      <translation>Interpoliert Picks oder Dicken mit Kriging zu einer Fläche, mit Unsicherheit, Höhe und Isolinien.</translation>
    </message>
    <message>
      <source>The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon becomes a band, the deepest first, and the others also arrive as layers of their own.</source>
      <translation>Das Variogramm wird danach gewählt, wie gut es ausgelassene Datenblöcke vorhersagt. Jeder Horizont wird ein Kanal, der tiefste zuerst, und die übrigen erscheinen auch als eigene Layer.</translation>
    </message>
    <message>
      <source>With an outline and a DEM it also gives the bedrock, which is the bed joined to the ground around it, and the overdeepenings that lakes may fill.</source>
      <translation>Mit einem Umriss und einem DHM entstehen auch der Felsuntergrund, also das mit dem umgebenden Gelände verbundene Bett, und die Übertiefungen, die Seen füllen können.</translation>
    </message>
    <message>
      <source>Picks with depth, or any points with a thickness or elevation.</source>
      <translation>Picks mit Tiefe oder beliebige Punkte mit einer Dicke oder Höhe.</translation>
    </message>
    <message>
      <source>By default depth_m, or a field named as a thickness.</source>
      <translation>Standardmäßig depth_m oder ein Feld, das wie eine Dicke heißt.</translation>
    </message>
    <message>
      <source>Only this one. By default each horizon gets a surface.</source>
      <translation>Nur dieser. Standardmäßig erhält jeder Horizont eine Fläche.</translation>
    </message>
    <message>
      <source>By default a round size that gives 300 to 750 cells across.</source>
      <translation>Standardmäßig eine runde Größe, die 300 bis 750 Zellen in der Breite ergibt.</translation>
    </message>
    <message>
      <source>By default the outline's, or the points' with a rim.</source>
      <translation>Standardmäßig die des Umrisses, oder die der Punkte mit einem Rand.</translation>
    </message>
    <message>
      <source>The surfaces are cut to it, and the volume is summed over it.</source>
      <translation>Die Flächen werden darauf zugeschnitten, und das Volumen wird darüber summiert.</translation>
    </message>
    <message>
      <source>Turns depths into elevations, and dates the thickness. Without it, the points' own surface heights are gridded.</source>
      <translation>Macht aus Tiefen Höhen und legt den Zeitpunkt der Dicke fest. Ohne es werden die eigenen Oberflächenhöhen der Punkte gerastert.</translation>
    </message>
    <message>
      <source>From {bed_dip}. Their depths and their dips both shape the bed.</source>
      <translation>Aus {bed_dip}. Ihre Tiefen und ihr Fallen formen beide das Bett.</translation>
    </message>
    <message>
      <source>Within an outline, guides the bed by the glacier's shape and slope, as far as the soundings bear that out. Not applied where they show thick ice, as at divides and fronts, unless the DEM shows a wall.</source>
      <translation>Leitet das Bett innerhalb eines Umrisses nach Form und Neigung des Gletschers, soweit die Sondierungen das stützen. Gilt nicht, wo sie dickes Eis zeigen, wie an Eisscheiden und Fronten, außer das DHM zeigt eine Wand.</translation>
    </message>
    <message>
      <source>Lines or areas along which the margin is never set to zero.</source>
      <translation>Linien oder Flächen, entlang derer der Rand nie auf null gesetzt wird.</translation>
    </message>
    <message>
      <source>Lines or areas along which the margin is always set to zero.</source>
      <translation>Linien oder Flächen, entlang derer der Rand immer auf null gesetzt wird.</translation>
    </message>
    <message>
      <source>Cells further out are left empty. 0 fills them all. By default three times the gaps between lines; a bed guided by its outline fills them all.</source>
      <translation>Weiter entfernte Zellen bleiben leer. 0 füllt alle. Standardmäßig das Dreifache der Lücken zwischen Profilen; ein vom Umriss geleitetes Bett füllt alle.</translation>
    </message>
    <message>
      <source>auto goes by the field's name. Only depths and elevations have a volume and may not cross.</source>
      <translation>auto richtet sich nach dem Feldnamen. Nur Tiefen und Höhen haben ein Volumen und dürfen sich nicht kreuzen.</translation>
    </message>
    <message>
      <source>By default depth_sd_m, or the field named like it.</source>
      <translation>Standardmäßig depth_sd_m oder das entsprechend benannte Feld.</translation>
    </message>
    <message>
      <source>Of each value, as from a velocity or an age. It does not average away. By default Firnline's layers tell it; for other depths it is 2 %, within their stated error.</source>
      <translation>Jedes Werts, etwa aus einer Geschwindigkeit oder einem Alter. Er mittelt sich nicht heraus. Standardmäßig geben Firnlines Layer ihn an; für andere Tiefen sind es 2 %, innerhalb ihres angegebenen Fehlers.</translation>
    </message>
    <message>
      <source>Picks with a lower confidence are left out. Below 0.5 they are more likely wrong than right.</source>
      <translation>Picks mit geringerer Konfidenz werden ausgelassen. Unter 0.5 sind sie eher falsch als richtig.</translation>
    </message>
    <message>
      <source>Contours are of elevation where that is known.</source>
      <translation>Die Isolinien zeigen die Höhe, wo sie bekannt ist.</translation>
    </message>
    <message>
      <source>A projected one for the grid. By default the points', the DEM's, or the local UTM zone.</source>
      <translation>Ein projiziertes für das Gitter. Standardmäßig das der Punkte, das des DHM oder die örtliche UTM-Zone.</translation>
    </message>
    <message>
      <source>Reads other people's picks or thicknesses into a picks layer.</source>
      <translation>Liest fremde Picks oder Dicken in einen Layer mit Picks ein.</translation>
    </message>
    <message>
      <source>It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa and IceBridge among them), the picks of ImpDAR, RAGU, ReflexW, CReSIS and BAS, and the layers of IsoInv and AntArchitecture. The leg through the air is taken off. Times still need {depth_convert}. The log ends with what each column was read as. In Python, a DataFrame or a dict of columns may stand for the files.</source>
      <translation>Gelesen wird jede Tabelle und jeder Punktlayer mit einer Zeit, Dicke oder Betthöhe (darunter Bedmap, GlaThiDa und IceBridge), die Picks von ImpDAR, RAGU, ReflexW, CReSIS und BAS sowie die Schichten von IsoInv und AntArchitecture. Der Weg durch die Luft wird abgezogen. Zeiten brauchen noch {depth_convert}. Das Protokoll endet damit, als was jede Spalte gelesen wurde. In Python kann ein DataFrame oder ein dict von Spalten die Dateien ersetzen.</translation>
    </message>
    <message>
      <source>A file that cannot be read is reported, and the others are imported.</source>
      <translation>Eine unlesbare Datei wird gemeldet, die übrigen werden importiert.</translation>
    </message>
    <message>
      <source>Of the output, and of coordinates that come without one. By default the local UTM zone, or polar stereographic.</source>
      <translation>Der Ausgabe und von Koordinaten ohne eigenes. Standardmäßig die örtliche UTM-Zone oder polarstereografisch.</translation>
    </message>
    <message>
      <source>The name for picks that have none. By default 'bed'.</source>
      <translation>Der Name für Picks, die keinen haben. Standardmäßig 'bed'.</translation>
    </message>
    <message>
      <source>Reads radar field files into a survey: a map layer with one feature for each line.</source>
      <translation>Liest Radar-Felddateien in eine Radarmessung ein: einen Kartenlayer mit einem Objekt je Profil.</translation>
    </message>
    <message>
      <source>Start here. It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, Groundhog, ImpDAR and CReSIS files, IceBridge Alaska's HDF5, and the netCDF of ridal, NSIDC, BAS, UTIG and AWI. Positions come from the GPS file beside each line. Amplitudes are kept as recorded, in a folder beside the output layer. The log ends with a table of what was understood: check it.</source>
      <translation>Beginnen Sie hier. Gelesen werden Dateien von pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, Groundhog, ImpDAR und CReSIS, das HDF5 von IceBridge Alaska und das netCDF von ridal, NSIDC, BAS, UTIG und AWI. Die Positionen stammen aus der GPS-Datei neben jedem Profil. Die Amplituden bleiben wie aufgezeichnet, in einem Ordner neben dem Ausgabelayer. Das Protokoll endet mit einer Tabelle dessen, was verstanden wurde: Prüfen Sie sie.</translation>
    </message>
    <message>
      <source>Choose data files, or folders to search. A file that cannot be read is reported, and the others are imported.</source>
      <translation>Wählen Sie Datendateien oder zu durchsuchende Ordner. Eine unlesbare Datei wird gemeldet, die übrigen werden importiert.</translation>
    </message>
    <message>
      <source>Used instead of the lines' own GPS. Either points with a field trace (from 0), distance_m or time, or a line drawn from the first trace to the last. With several radar lines, a field 'line' says which is which.</source>
      <translation>Ersetzen das eigene GPS der Profile. Entweder Punkte mit einem Feld trace (ab 0), distance_m oder time, oder eine Linie von der ersten zur letzten Spur. Bei mehreren Radarprofilen ordnet ein Feld 'line' sie zu.</translation>
    </message>
    <message>
      <source>Of the output, and of positions that come without one. By default the local UTM zone, or polar stereographic.</source>
      <translation>Der Ausgabe und von Positionen ohne eigenes. Standardmäßig die örtliche UTM-Zone oder polarstereografisch.</translation>
    </message>
    <message>
      <source>Replaces the header's. GSSI and ImpDAR files do not have one.</source>
      <translation>Ersetzt den Wert des Dateikopfs. Dateien von GSSI und ImpDAR haben keinen.</translation>
    </message>
    <message>
      <source>Replaces the header's, or the estimate from the echoes.</source>
      <translation>Ersetzt den Wert des Dateikopfs oder die Schätzung aus den Echos.</translation>
    </message>
    <message>
      <source>Added to the radar's clock before positions are matched by time.</source>
      <translation>Wird zur Uhr des Radars addiert, bevor Positionen nach der Zeit zugeordnet werden.</translation>
    </message>
    <message>
      <source>GPS time is 18 s ahead of UTC. auto goes by the track's format, and asks if that is unclear.</source>
      <translation>Die GPS-Zeit geht UTC um 18 s voraus. auto richtet sich nach dem Format des Tracks und fragt nach, wenn das unklar ist.</translation>
    </message>
    <message>
      <source>Replaces the header's.</source>
      <translation>Ersetzt den Wert des Dateikopfs.</translation>
    </message>
    <message>
      <source>auto keeps the odometer's unless the GPS rules them out.</source>
      <translation>auto behält die des Messrads, sofern das GPS sie nicht ausschließt.</translation>
    </message>
    <message>
      <source>Replaces the odometer's and the GPS's distances.</source>
      <translation>Ersetzt die Distanzen des Messrads und des GPS.</translation>
    </message>
    <message>
      <source>Replaces the GPS's. Not for a flown line whose file has no surface.</source>
      <translation>Ersetzt die Höhen des GPS. Nicht für ein geflogenes Profil, dessen Datei keine Oberfläche enthält.</translation>
    </message>
    <message>
      <source>For a plain GPS, whose heights wander by metres.</source>
      <translation>Für ein einfaches GPS, dessen Höhen um Meter wandern.</translation>
    </message>
    <message>
      <source>Added to the GPS's heights, as for a pole or the geoid.</source>
      <translation>Wird zu den Höhen des GPS addiert, etwa für einen Stab oder das Geoid.</translation>
    </message>
    <message>
      <source>It is recorded, and converts nothing.</source>
      <translation>Er wird vermerkt und rechnet nichts um.</translation>
    </message>
    <message>
      <source>Which of a file's gains or pulses to read.</source>
      <translation>Welche der Verstärkungen oder Pulse einer Datei gelesen wird.</translation>
    </message>
    <message>
      <source>For Blue Systems files, which may not record them.</source>
      <translation>Für Dateien von Blue Systems, die sie nicht immer aufzeichnen.</translation>
    </message>
    <message>
      <source>Picks the first break and the bed reflection on seismic shot records.</source>
      <translation>Pickt den Ersteinsatz und die Reflexion des Betts in seismischen Schussaufzeichnungen.</translation>
    </message>
    <message>
      <source>It reads SEG-2, SEG-Y and Seismic Unix. Both times are onsets, on the record's clock. The echo is found by stacking across the spread; a window or a rough depth helps with a faint one. Look at the plots before you trust them.</source>
      <translation>Gelesen werden SEG-2, SEG-Y und Seismic Unix. Beide Zeiten sind Einsätze, nach der Uhr der Aufzeichnung. Das Echo wird durch Stapeln über die Auslage gefunden; ein Fenster oder eine grobe Tiefe hilft bei einem schwachen. Sehen Sie sich die Abbildungen an, bevor Sie ihnen trauen.</translation>
    </message>
    <message>
      <source>SEG-2 (.sg2, .seg2, .dat), SEG-Y or Seismic Unix (.su). A shot is named after its file, or its record number.</source>
      <translation>SEG-2 (.sg2, .seg2, .dat), SEG-Y oder Seismic Unix (.su). Ein Schuss heißt nach seiner Datei oder seiner Aufzeichnungsnummer.</translation>
    </message>
    <message>
      <source>Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' if the spread moved.</source>
      <translation>Ersetzen die der Dateiköpfe. Punkte mit einem Feld 'geophone' (der Kanal) und 'shot', falls die Auslage versetzt wurde.</translation>
    </message>
    <message>
      <source>Used instead of the headers'. Points on the surface with a field 'shot', and optionally shot_depth_m.</source>
      <translation>Ersetzen die der Dateiköpfe. Punkte an der Oberfläche mit einem Feld 'shot' und wahlweise shot_depth_m.</translation>
    </message>
    <message>
      <source>Of the coordinates in the headers. Without one they are a local grid in metres.</source>
      <translation>Der Koordinaten in den Dateiköpfen. Ohne Angabe gelten sie als lokales Gitter in Metern.</translation>
    </message>
    <message>
      <source>Switch it off for a refraction line.</source>
      <translation>Schalten Sie das für ein Refraktionsprofil aus.</translation>
    </message>
    <message>
      <source>Look for the reflection from this time.</source>
      <translation>Die Reflexion ab dieser Zeit suchen.</translation>
    </message>
    <message>
      <source>Look for the reflection up to this time.</source>
      <translation>Die Reflexion bis zu dieser Zeit suchen.</translation>
    </message>
    <message>
      <source>Look for the reflection within 15 % of this.</source>
      <translation>Die Reflexion innerhalb von 15 % hiervon suchen.</translation>
    </message>
    <message>
      <source>Those with the same positions and records that look alike.</source>
      <translation>Solche mit denselben Positionen und ähnlichen Aufzeichnungen.</translation>
    </message>
    <message>
      <source>Only tells where on the record to look.</source>
      <translation>Sagt nur, wo in der Aufzeichnung zu suchen ist.</translation>
    </message>
    <message>
      <source>Draws each radar line as a figure, in time, depth or elevation, with its picks.</source>
      <translation>Zeichnet jedes Radarprofil als Abbildung, in Zeit, Tiefe oder Höhe, mit seinen Picks.</translation>
    </message>
    <message>
      <source>Drawn over the lines that they belong to.</source>
      <translation>Über die Profile gezeichnet, zu denen sie gehören.</translation>
    </message>
    <message>
      <source>Converts between time and depth. Without one, the ice is taken as solid.</source>
      <translation>Rechnet zwischen Zeit und Tiefe um. Ohne Modell gilt das Eis als massiv.</translation>
    </message>
    <message>
      <source>Drawn in 10 cm means where the line passes the core, or else at its end. For several cores, add their name as 'core', and their longitude and latitude.</source>
      <translation>In Mitteln über 10 cm dort gezeichnet, wo das Profil am Kern vorbeiführt, sonst an seinem Ende. Bei mehreren Kernen ergänzen Sie deren Namen als 'core' sowie Länge und Breite.</translation>
    </message>
    <message>
      <source>auto is depth if there is a velocity model and no core log, and otherwise time.</source>
      <translation>auto ist die Tiefe, wenn es ein Geschwindigkeitsmodell und kein Messprofil eines Kerns gibt, und sonst die Zeit.</translation>
    </message>
    <message>
      <source>On the vertical axis. By default the record's.</source>
      <translation>Auf der senkrechten Achse. Standardmäßig wie die Aufzeichnung.</translation>
    </message>
    <message>
      <source>Likewise.</source>
      <translation>Ebenso.</translation>
    </message>
    <message>
      <source>0 shows the amplitudes as they are, and 100 makes all depths equally strong.</source>
      <translation>0 zeigt die Amplituden, wie sie sind, und 100 macht alle Tiefen gleich stark.</translation>
    </message>
    <message>
      <source>The default was measured at −32 °C in central Greenland. For snow, firn or debris, give its mean velocity.</source>
      <translation>Der Standardwert wurde bei −32 °C in Zentralgrönland gemessen. Für Schnee, Firn oder Schutt geben Sie dessen mittlere Geschwindigkeit an.</translation>
    </message>
    <message>
      <source>This share of the amplitudes lies between black and white.</source>
      <translation>Dieser Anteil der Amplituden liegt zwischen Schwarz und Weiß.</translation>
    </message>
    <message>
      <source>Filters and migrates radar lines so that layers and the bed can be tracked.</source>
      <translation>Filtert und migriert Radarprofile, damit sich Schichten und Bett verfolgen lassen.</translation>
    </message>
    <message>
      <source>The defaults suit most glacier data. Each radargram keeps its history, and a step that it has already had, here or in ImpDAR, is not repeated unless you ask.</source>
      <translation>Die Standardwerte passen zu den meisten Gletscherdaten. Jedes Radargramm behält seinen Verlauf, und ein Schritt, den es hier oder in ImpDAR schon hatte, wird nur auf Wunsch wiederholt.</translation>
    </message>
    <message>
      <source>The ground, or the air (aircraft or drone). auto goes by the file's own surface picks, or else by the echoes, and says what it found.</source>
      <translation>Der Boden oder die Luft (Flugzeug oder Drohne). auto richtet sich nach den Oberflächenpicks der Datei, sonst nach den Echos, und meldet, was es fand.</translation>
    </message>
    <message>
      <source>From the direct wave, allowing for its travel between the antennas.</source>
      <translation>Aus der direkten Welle, unter Abzug ihres Wegs zwischen den Antennen.</translation>
    </message>
    <message>
      <source>Removes the slow drift that follows the direct wave.</source>
      <translation>Entfernt die langsame Drift nach der direkten Welle.</translation>
    </message>
    <message>
      <source>Zero-phase, from 0.4 to 2 times the antenna frequency.</source>
      <translation>Nullphasig, vom 0.4- bis zum 2-Fachen der Antennenfrequenz.</translation>
    </message>
    <message>
      <source>direct_wave spares flat layers. whole_record also removes ringing, and any flat layer with it.</source>
      <translation>direct_wave schont flache Schichten. whole_record entfernt auch das Klingeln, und mit ihm jede flache Schicht.</translation>
    </message>
    <message>
      <source>spreading multiplies by time. agc evens out each trace, and hides how strong an echo was.</source>
      <translation>spreading multipliziert mit der Zeit. agc gleicht jede Spur aus und verbirgt, wie stark ein Echo war.</translation>
    </message>
    <message>
      <source>Stacks the traces recorded at stops. Migration needs it.</source>
      <translation>Stapelt die im Stillstand aufgezeichneten Spuren. Die Migration braucht das.</translation>
    </message>
    <message>
      <source>Moves dipping echoes to where they came from. auto is phase_shift with a velocity model and stolt without. Flown lines always get phase_shift, through the air and the ice.</source>
      <translation>Verschiebt geneigte Echos an ihren Ursprung. auto ist phase_shift mit einem Geschwindigkeitsmodell und stolt ohne. Geflogene Profile erhalten immer phase_shift, durch Luft und Eis.</translation>
    </message>
    <message>
      <source>For migration through firn. Each line takes the nearest site.</source>
      <translation>Für die Migration durch Firn. Jedes Profil nimmt den nächsten Standort.</translation>
    </message>
    <message>
      <source>When the pulse left, on the imported line's time axis. Replaces the direct wave's.</source>
      <translation>Wann der Puls ausging, auf der Zeitachse des importierten Profils. Ersetzt den Wert aus der direkten Welle.</translation>
    </message>
    <message>
      <source>The lower corner of the band-pass.</source>
      <translation>Die untere Eckfrequenz des Bandpasses.</translation>
    </message>
    <message>
      <source>The upper corner of the band-pass.</source>
      <translation>Die obere Eckfrequenz des Bandpasses.</translation>
    </message>
    <message>
      <source>By default the usual spacing while moving.</source>
      <translation>Standardmäßig der übliche Abstand während der Fahrt.</translation>
    </message>
    <message>
      <source>Applies every chosen step, whatever the history says.</source>
      <translation>Wendet jeden gewählten Schritt an, gleich was der Verlauf sagt.</translation>
    </message>
    <message>
      <source>Finds the velocity and density of firn against depth, and the bed, from seismic first breaks.</source>
      <translation>Bestimmt aus seismischen Ersteinsätzen Geschwindigkeit und Dichte des Firns über der Tiefe sowie das Bett.</translation>
    </message>
    <message>
      <source>The bed needs offsets of over four times its depth. Its dip and true velocity need shots from both ends, or a spread of shots into a spread of geophones.</source>
      <translation>Das Bett braucht Offsets von mehr als dem Vierfachen seiner Tiefe. Sein Fallen und seine wahre Geschwindigkeit brauchen Schüsse von beiden Enden, oder eine Reihe von Schüssen in eine Auslage von Geophonen.</translation>
    </message>
    <message>
      <source>Arrivals along one line, or a table of offset_m and direct_ms. For reversed shots, give points, or the places along the line as shot_m and geophone_m.</source>
      <translation>Einsätze entlang einer Linie, oder eine Tabelle mit offset_m und direct_ms. Für Gegenschüsse geben Sie Punkte an, oder die Orte entlang der Linie als shot_m und geophone_m.</translation>
    </message>
    <message>
      <source>Their positions. Without them, each shot is placed by its offsets.</source>
      <translation>Ihre Positionen. Ohne sie wird jeder Schuss nach seinen Offsets verortet.</translation>
    </message>
    <message>
      <source>With it, a line shot one way only gives the dip.</source>
      <translation>Damit ergibt auch ein nur einseitig geschossenes Profil das Fallen.</translation>
    </message>
    <message>
      <source>Of frozen sediment that could lie on the rock and give no first break.</source>
      <translation>Von gefrorenem Sediment, das auf dem Fels liegen und keinen Ersteinsatz geben könnte.</translation>
    </message>
    <message>
      <source>Of the velocity in the slowest firn. It falls to none in ice.</source>
      <translation>Der Geschwindigkeit im langsamsten Firn. Im Eis fällt sie auf null.</translation>
    </message>
    <message>
      <source>Of a bed that is taken as parallel to the surface, on a line shot one way.</source>
      <translation>Eines Betts, das auf einem einseitig geschossenen Profil als parallel zur Oberfläche gilt.</translation>
    </message>
    <message>
      <source>Under the middle of the line, if a first break comes from the bed. The dip is along it.</source>
      <translation>Unter der Mitte des Profils, wenn ein Ersteinsatz vom Bett kommt. Das Fallen gilt entlang des Profils.</translation>
    </message>
    <message>
      <source>Moves each pick to the point that its echo came from, which may lie beside the line.</source>
      <translation>Verschiebt jeden Pick an den Punkt, von dem sein Echo kam und der neben dem Profil liegen kann.</translation>
    </message>
    <message>
      <source>An echo comes from the nearest bed, not from below, so lines along a valley make it too shallow. The dip across each line comes from the other lines. Where nothing shows it, the pick stays, its error grows, and it is flagged.</source>
      <translation>Ein Echo kommt vom nächsten Bett, nicht von unten, daher machen Profile entlang eines Tals es zu flach. Das Fallen quer zu jedem Profil stammt aus den anderen Profilen. Wo nichts es zeigt, bleibt der Pick, sein Fehler wächst, und er wird markiert.</translation>
    </message>
    <message>
      <source>From {depth_convert}.</source>
      <translation>Aus {depth_convert}.</translation>
    </message>
    <message>
      <source>Without it, the picks' own heights are used.</source>
      <translation>Ohne es gelten die eigenen Höhen der Picks.</translation>
    </message>
    <message>
      <source>Its margin tells the dip under the outermost lines.</source>
      <translation>Sein Rand verrät das Fallen unter den äußersten Profilen.</translation>
    </message>
    <message>
      <source>auto goes by the picks' field 'migrated', and takes picks without one as migrated.</source>
      <translation>auto richtet sich nach dem Feld 'migrated' der Picks und nimmt Picks ohne dieses Feld als migriert.</translation>
    </message>
    <message>
      <source>Writes a simulated survey of an invented glacier, to learn and to test Firnline with.</source>
      <translation>Schreibt eine simulierte Messung eines erfundenen Gletschers, um Firnline zu lernen und zu testen.</translation>
    </message>
    <message>
      <source>The files are in instrument formats, with GPS, noise and clutter. The truth is beside them, and README.txt in the folder says what is what.</source>
      <translation>Die Dateien haben Geräteformate, mit GPS, Rauschen und Störechos. Die wahren Werte liegen daneben, und README.txt im Ordner erklärt, was was ist.</translation>
    </message>
    <message>
      <source>Changes the noise, not the glacier.</source>
      <translation>Ändert das Rauschen, nicht den Gletscher.</translation>
    </message>
    <message>
      <source>Computes the radar trace that a core would give, from its density and its conductivity.</source>
      <translation>Berechnet aus Dichte und Leitfähigkeit die Radarspur, die ein Kern ergäbe.</translation>
    </message>
    <message>
      <source>Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a real trace to the result with {dtw_tie}.</source>
      <translation>Jede Ursache wird auch allein ausgegeben, was zeigt, woraus eine Schicht im Radargramm besteht. Binden Sie eine echte Spur mit {dtw_tie} an das Ergebnis.</translation>
    </message>
    <message>
      <source>A dielectric log, conductivity, the output of DECOMP, or density alone.</source>
      <translation>Ein dielektrisches Messprofil, die Leitfähigkeit, die Ausgabe von DECOMP oder die Dichte allein.</translation>
    </message>
    <message>
      <source>Needed in firn if the core log has neither permittivity nor density.</source>
      <translation>Im Firn nötig, wenn das Messprofil des Kerns weder Permittivität noch Dichte hat.</translation>
    </message>
    <message>
      <source>The wavelet's main frequency.</source>
      <translation>Die Hauptfrequenz des Wavelets.</translation>
    </message>
    <message>
      <source>monopulse is a Gaussian's derivative. sine is a burst of about ten cycles.</source>
      <translation>monopulse ist die Ableitung einer Gaußkurve. sine ist ein Wellenzug von etwa zehn Perioden.</translation>
    </message>
    <message>
      <source>Ties a survey to a core's log, and gives a velocity model on the core's depth scale.</source>
      <translation>Bindet eine Radarmessung an das Messprofil eines Kerns und liefert ein Geschwindigkeitsmodell auf dessen Tiefenskala.</translation>
    </message>
    <message>
      <source>The traces near the core are stacked along the layers, and compared with the log for every ice velocity and offset. They may be signed or power, of any phase. Give the result to {depth_convert} and {date_horizons}. A tie that is no better than chance changes no depth.</source>
      <translation>Die Spuren nahe dem Kern werden entlang der Schichten gestapelt und für jede Eisgeschwindigkeit und jeden Versatz mit dem Messprofil verglichen. Sie dürfen Vorzeichen haben oder Leistung sein, mit beliebiger Phase. Geben Sie das Ergebnis an {depth_convert} und {date_horizons}. Eine Anbindung, die nicht besser als Zufall ist, ändert keine Tiefe.</translation>
    </message>
    <message>
      <source>Several cores get a site each. The numbers are then their medians, and the greatest p-value.</source>
      <translation>Mehrere Kerne erhalten je einen Standort. Die Zahlen sind dann ihre Mediane und der größte p-Wert.</translation>
    </message>
    <message>
      <source>Depth with ECM, DEP, sulphate or density. For several cores, add their name as 'core', and their longitude and latitude.</source>
      <translation>Tiefe mit ECM, DEP, Sulfat oder Dichte. Bei mehreren Kernen ergänzen Sie deren Namen als 'core' sowie Länge und Breite.</translation>
    </message>
    <message>
      <source>Gives the firn's velocities. By default the log's densities do, or else usual firn.</source>
      <translation>Liefert die Geschwindigkeiten des Firns. Standardmäßig tun das die Dichten des Messprofils, sonst üblicher Firn.</translation>
    </message>
    <message>
      <source>Of layers, each of which is matched with its peak. By default the clearest echoes are.</source>
      <translation>Von Schichten, deren jede ihrer Spitze zugeordnet wird. Standardmäßig geschieht das mit den klarsten Echos.</translation>
    </message>
    <message>
      <source>A line must pass this near. The errors grow with the distance.</source>
      <translation>Ein Profil muss so nahe vorbeiführen. Die Fehler wachsen mit dem Abstand.</translation>
    </message>
    <message>
      <source>Between the core's zero and the radar's surface, as by snow that fell since the drilling.</source>
      <translation>Zwischen dem Nullpunkt des Kerns und der Oberfläche des Radars, etwa durch seit der Bohrung gefallenen Schnee.</translation>
    </message>
    <message>
      <source>Shuffled logs that the tie must beat.</source>
      <translation>Gemischte Messprofile, die die Anbindung übertreffen muss.</translation>
    </message>
    <message>
      <source>Follows the bed or internal layers along radar lines, and gives a pick for each trace.</source>
      <translation>Verfolgt das Bett oder interne Schichten entlang von Radarprofilen und liefert einen Pick je Spur.</translation>
    </message>
    <message>
      <source>A bed pick's confidence is the probability that it is on the bed, and the report lists the stretches to look at. Where it goes wrong, give it seeds. Where it has no echo there are no picks.</source>
      <translation>Die Konfidenz eines Bett-Picks ist die Wahrscheinlichkeit, dass er auf dem Bett liegt, und der Bericht nennt die zu prüfenden Strecken. Wo es falsch läuft, setzen Sie Startpunkte. Wo es kein Echo gibt, gibt es keine Picks.</translation>
    </message>
    <message>
      <source>Layers follow one stratigraphy, so their neighbours carry them where they fade. A layer keeps its name on every line that crossings lead onto, and the report lists the mis-ties. Its confidence is the probability of still being on the same layer.</source>
      <translation>Schichten folgen einer Stratigrafie, daher tragen ihre Nachbarn sie weiter, wo sie verblassen. Eine Schicht behält ihren Namen auf jedem Profil, auf das Kreuzungen führen, und der Bericht nennt die Abweichungen dort. Ihre Konfidenz ist die Wahrscheinlichkeit, noch auf derselben Schicht zu sein.</translation>
    </message>
    <message>
      <source>The bed, internal layers, or both. With seeds, only the seeded horizons are tracked.</source>
      <translation>Das Bett, interne Schichten oder beides. Mit Startpunkten werden nur deren Horizonte verfolgt.</translation>
    </message>
    <message>
      <source>The most traceable ones are taken, spread over the depth.</source>
      <translation>Gewählt werden die am besten verfolgbaren, über die Tiefe verteilt.</translation>
    </message>
    <message>
      <source>Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the bed, 'surface' for that of a flown line), and either a position on the map or a line with its trace or distance_m.</source>
      <translation>Punkte, durch die Horizonte führen müssen: eine twtt_ns, ein Horizontname ('bed' für das Bett, 'surface' für die Oberfläche eines geflogenen Profils) und entweder eine Position auf der Karte oder ein Profil mit trace oder distance_m.</translation>
    </message>
    <message>
      <source>From 0 to 1. Picks below 0.5 are more likely wrong than right.</source>
      <translation>Von 0 bis 1. Picks unter 0.5 sind eher falsch als richtig.</translation>
    </message>
    <message>
      <source>Their seeds, edits, hand picks and erasures are kept, also if the lines have been imported or processed again. By default those of the file that the output replaces.</source>
      <translation>Ihre Startpunkte, Änderungen, Handpicks und Löschungen bleiben erhalten, auch wenn die Profile neu importiert oder prozessiert wurden. Standardmäßig die der Datei, die die Ausgabe ersetzt.</translation>
    </message>
    <message>
      <source>has no rows of numbers. Check that it is the right file, and a table.</source>
      <translation>hat keine Zeilen mit Zahlen. Prüfen Sie, ob es die richtige Datei und eine Tabelle ist.</translation>
    </message>
    <message>
      <source>has over {} columns. Put each sample on a row of its own.</source>
      <translation>hat über {} Spalten. Setzen Sie jede Probe in eine eigene Zeile.</translation>
    </message>
    <message>
      <source>is cut short or damaged ({}). Save it again.</source>
      <translation>ist abgeschnitten oder beschädigt ({}). Speichern Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>{}: cannot be read ({}). Check that the file is whole.</source>
      <translation>{}: nicht lesbar ({}). Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
      <source>has no whole solution. Process the track again.</source>
      <translation>hat keine vollständige Lösung. Prozessieren Sie den Track erneut.</translation>
    </message>
    <message>
      <source>{}: {} rows are cut short, and were left out.</source>
      <translation>{}: {} Zeilen sind abgeschnitten und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>holds baselines. Save the solution as latitude, longitude and height.</source>
      <translation>enthält Basislinien. Speichern Sie die Lösung als Breite, Länge und Höhe.</translation>
    </message>
    <message>
      <source>{}: its NAD83 was taken as WGS 84, which is 1 to 2 m away.</source>
      <translation>{}: NAD83 wurde als WGS 84 genommen, das 1 bis 2 m davon abweicht.</translation>
    </message>
    <message>
      <source>line {} begins a second table, with other names or units ({}). Save each table as a file of its own.</source>
      <translation>in Zeile {} beginnt eine zweite Tabelle mit anderen Namen oder Einheiten ({}). Speichern Sie jede Tabelle als eigene Datei.</translation>
    </message>
    <message>
      <source>'{}' may have a decimal comma or a thousands separator.</source>
      <translation>'{}' kann ein Dezimalkomma oder ein Tausendertrennzeichen haben.</translation>
    </message>
    <message>
      <source>{}: {} rows are totals or statistics, and were left out; the first is data row {}.</source>
      <translation>{}: {} Zeilen sind Summen oder Statistiken und wurden ausgelassen; die erste ist Datenzeile {}.</translation>
    </message>
    <message>
      <source>is not a readable workbook ({}). Save it again, or as CSV.</source>
      <translation>ist keine lesbare Arbeitsmappe ({}). Speichern Sie sie erneut, oder als CSV.</translation>
    </message>
    <message>
      <source>has no sheet {}; it has: {}. Check the name.</source>
      <translation>hat kein Blatt {}; vorhanden sind: {}. Prüfen Sie den Namen.</translation>
    </message>
    <message>
      <source>{} has the sheets {}, and the first was read. For another, set {} to sheet=&lt;name&gt;.</source>
      <translation>{} hat die Blätter {}, und das erste wurde gelesen. Für ein anderes setzen Sie {} auf sheet=&lt;Name&gt;.</translation>
    </message>
    <message>
      <source>{}: '{}' was read with a decimal point. If that groups thousands, set {} to decimal=comma.</source>
      <translation>{}: '{}' wurde mit Dezimalpunkt gelesen. Wenn der Tausender trennt, setzen Sie {} auf decimal=comma.</translation>
    </message>
    <message>
      <source>'{}' does not name columns. Write, for example: depth=2 [cm]; density=rho</source>
      <translation>'{}' benennt keine Spalten. Schreiben Sie zum Beispiel: depth=2 [cm]; density=rho</translation>
    </message>
    <message>
      <source>{}: {} Set {} to {}.</source>
      <translation>{}: {} Setzen Sie {} auf {}.</translation>
    </message>
    <message>
      <source>{} cells of column {} were taken as missing; the first is {:g} in data row {}.</source>
      <translation>{} Zellen der Spalte {} gelten als fehlend; die erste ist {:g} in Datenzeile {}.</translation>
    </message>
    <message>
      <source> If that is wrong, set {} to {}.</source>
      <translation> Ist das falsch, setzen Sie {} auf {}.</translation>
    </message>
    <message>
      <source>the {} could be column {}.</source>
      <translation>{} könnte Spalte {} sein.</translation>
    </message>
    <message>
      <source>'{}' in column {} was read as thousands.</source>
      <translation>'{}' in Spalte {} wurde als Tausender gelesen.</translation>
    </message>
    <message>
      <source>{} cells of column {} are not numbers and were left out; the first is '{}' in data row {}.</source>
      <translation>{} Zellen der Spalte {} sind keine Zahlen und wurden ausgelassen; die erste ist '{}' in Datenzeile {}.</translation>
    </message>
    <message>
      <source>in column {}, {}</source>
      <translation>in Spalte {}: {}</translation>
    </message>
    <message>
      <source> So do {} more: {}.</source>
      <translation> Ebenso {} weitere: {}.</translation>
    </message>
    <message>
      <source>{}: line {} {}.{}</source>
      <translation>{}: Zeile {} {}.{}</translation>
    </message>
    <message>
      <source>has not one name for each column, and was read from the left</source>
      <translation>hat nicht einen Namen je Spalte und wurde von links gelesen</translation>
    </message>
    <message>
      <source>has not one name for each column, and was taken for a title</source>
      <translation>hat nicht einen Namen je Spalte und gilt als Titel</translation>
    </message>
    <message>
      <source>ends the file in the middle of a number, and was left out</source>
      <translation>beendet die Datei mitten in einer Zahl und wurde ausgelassen</translation>
    </message>
    <message>
      <source>has numbers above the table, and was left out</source>
      <translation>hat Zahlen oberhalb der Tabelle und wurde ausgelassen</translation>
    </message>
    <message>
      <source>has a wide gap, which was not read as an empty cell</source>
      <translation>hat eine breite Lücke, die nicht als leere Zelle gelesen wurde</translation>
    </message>
    <message>
      <source>has not one cell for each column, and was left out</source>
      <translation>hat nicht eine Zelle je Spalte und wurde ausgelassen</translation>
    </message>
    <message>
      <source>begins with a comment's mark, but was read</source>
      <translation>beginnt mit einem Kommentarzeichen, wurde aber gelesen</translation>
    </message>
    <message>
      <source>has not one cell for each column, and was read as it fits</source>
      <translation>hat nicht eine Zelle je Spalte und wurde gelesen, wie sie passt</translation>
    </message>
    <message>
      <source>begins with a comment's mark, and was left out</source>
      <translation>beginnt mit einem Kommentarzeichen und wurde ausgelassen</translation>
    </message>
    <message>
      <source>The picks were dated by a later Firnline. Update it.</source>
      <translation>Die Picks wurden mit einem neueren Firnline datiert. Aktualisieren Sie es.</translation>
    </message>
    <message>
      <source>'{}' is no age scale. Run {date_horizons} again.</source>
      <translation>'{}' ist keine Altersskala. Führen Sie {date_horizons} erneut aus.</translation>
    </message>
    <message>
      <source>its ages make the accumulation {:.3g} m w.e./a.</source>
      <translation>die Alter ergeben eine Akkumulation von {:.3g} m w.e./a.</translation>
    </message>
    <message>
      <source>{} That cannot be, so its ages were read as ka.</source>
      <translation>{} Das kann nicht sein, daher wurden die Alter als ka gelesen.</translation>
    </message>
    <message>
      <source>its top is {:.0f} years older than the survey. Under the snow that fell since, layers are dated about so much too old, which their errors include. To allow for it, run {tie_radar} and convert the picks with its model.</source>
      <translation>Das obere Ende ist {:.0f} Jahre älter als die Messung. Unter dem seither gefallenen Schnee werden Schichten um etwa so viel zu alt datiert, was ihre Fehler enthalten. Um das zu berücksichtigen, führen Sie {tie_radar} aus und rechnen Sie die Picks mit dessen Modell um.</translation>
    </message>
    <message>
      <source>{} has no row with a depth and an age. Check its columns.</source>
      <translation>{} hat keine Zeile mit einer Tiefe und einem Alter. Prüfen Sie die Spalten.</translation>
    </message>
    <message>
      <source>{}: ages must grow steadily with depth, and at {:g} m they do not. Mend or remove data row {}.</source>
      <translation>{}: Die Alter müssen mit der Tiefe stetig zunehmen und tun das bei {:g} m nicht. Berichtigen oder entfernen Sie Datenzeile {}.</translation>
    </message>
    <message>
      <source>{}: {} rows repeat the age above them, and were left out; the first is at {:g} m.</source>
      <translation>{}: {} Zeilen wiederholen das Alter darüber und wurden ausgelassen; die erste liegt bei {:g} m.</translation>
    </message>
    <message>
      <source>{} Check the units of its ages and depths.</source>
      <translation>{} Prüfen Sie die Einheiten der Alter und Tiefen.</translation>
    </message>
    <message>
      <source>{} Its ages may be ka, or its depths cm.</source>
      <translation>{} Die Alter sind vielleicht ka, oder die Tiefen cm.</translation>
    </message>
    <message>
      <source>{}: its ages begin at {:g} m, too deep to show whether they count from the survey, 1950 or 2000. Set {AGE_DATUM}.</source>
      <translation>{}: Die Alter beginnen bei {:g} m, zu tief, um zu zeigen, ob sie ab der Messung, 1950 oder 2000 zählen. Setzen Sie {AGE_DATUM}.</translation>
    </message>
    <message>
      <source>{}: its ages come to about {:.0f} years at the surface, so they may count from 1950 or 2000. Set {AGE_DATUM}.</source>
      <translation>{}: Die Alter laufen an der Oberfläche auf etwa {:.0f} Jahre zu, zählen also vielleicht ab 1950 oder 2000. Setzen Sie {AGE_DATUM}.</translation>
    </message>
    <message>
      <source>{} has dates at or after {SURVEY_YEAR}. Check that year, and give it with its fraction, as in 2017.4.</source>
      <translation>{} hat Daten in oder nach {SURVEY_YEAR}. Prüfen Sie dieses Jahr, und geben Sie es mit Bruchteil an, etwa 2017.4.</translation>
    </message>
    <message>
      <source>Dates with no age_sd_a were given an error of 1 %.</source>
      <translation>Daten ohne age_sd_a erhielten einen Fehler von 1 %.</translation>
    </message>
    <message>
      <source>{}: the first row ({:g}, {:g}) fits neither the order nor the ages of the others, and was left out.</source>
      <translation>{}: Die erste Zeile ({:g}, {:g}) passt weder zur Reihenfolge noch zu den Altern der anderen und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>column {} is two errors, and was halved.</source>
      <translation>Spalte {} ist der doppelte Fehler und wurde halbiert.</translation>
    </message>
    <message>
      <source>ages are taken as years before the survey.</source>
      <translation>Die Alter gelten als Jahre vor der Messung.</translation>
    </message>
    <message>
      <source>{}: one date cannot tell the year of the surface. Set {SURVEY_YEAR}.</source>
      <translation>{}: Ein einzelnes Datum verrät das Jahr der Oberfläche nicht. Setzen Sie {SURVEY_YEAR}.</translation>
    </message>
    <message>
      <source>the surface was dated to {:.0f} from the top rows. If the radar survey was later, set {SURVEY_YEAR}.</source>
      <translation>Die Oberfläche wurde aus den obersten Zeilen auf {:.0f} datiert. War die Radarmessung später, setzen Sie {SURVEY_YEAR}.</translation>
    </message>
    <message>
      <source>Distances along the line run towards {:.1f}°.</source>
      <translation>Die Distanzen entlang der Linie laufen in Richtung {:.1f}°.</translation>
    </message>
    <message>
      <source>some first breaks have neither an offset nor a shot point.</source>
      <translation>einige Ersteinsätze haben weder einen Offset noch einen Schusspunkt.</translation>
    </message>
    <message>
      <source>the geophones are not in one line, so only offsets were used and no dip can be found.</source>
      <translation>Die Geophone stehen nicht in einer Linie, daher wurden nur Offsets verwendet, und kein Fallen ist bestimmbar.</translation>
    </message>
    <message>
      <source>{}: refraction needs five first breaks or more, each with its offset.</source>
      <translation>{}: Die Refraktion braucht fünf oder mehr Ersteinsätze, jeden mit seinem Offset.</translation>
    </message>
    <message>
      <source>{}: some first breaks have no shot or geophone place. Fill them in.</source>
      <translation>{}: Einigen Ersteinsätzen fehlt der Ort des Schusses oder Geophons. Tragen Sie ihn ein.</translation>
    </message>
    <message>
      <source>Shot {}: heights of 0 in its header were taken as unset, and filled from nearby.</source>
      <translation>Schuss {}: Höhen von 0 im Dateikopf gelten als nicht gesetzt und wurden aus der Umgebung ergänzt.</translation>
    </message>
    <message>
      <source>offset=&lt;column&gt;, or give {SHOTS}</source>
      <translation>offset=&lt;Spalte&gt;, oder geben Sie {SHOTS} an</translation>
    </message>
    <message>
      <source>Shot {} or some of its geophones have no position. Give {SHOT_POSITIONS} and {GEOPHONE_POSITIONS}, or {CRS} for the headers'.</source>
      <translation>Schuss {} oder einige seiner Geophone haben keine Position. Geben Sie {SHOT_POSITIONS} und {GEOPHONE_POSITIONS} an, oder {CRS} für die der Dateiköpfe.</translation>
    </message>
    <message>
      <source>{} has no map positions, so its line runs along x on a local grid.</source>
      <translation>{} hat keine Kartenpositionen, daher läuft die Linie auf einem lokalen Gitter entlang x.</translation>
    </message>
    <message>
      <source>{} has map positions, so its shots need some. Set {SHOTS}.</source>
      <translation>{} hat Kartenpositionen, also brauchen die Schüsse auch welche. Setzen Sie {SHOTS}.</translation>
    </message>
    <message>
      <source>Neither shots nor geophones have elevations, so the surface was taken as level, at 0 m. Give a DEM.</source>
      <translation>Weder Schüsse noch Geophone haben Höhen, daher gilt die Oberfläche als eben, bei 0 m. Geben Sie ein DHM an.</translation>
    </message>
    <message>
      <source>{} has {} for it</source>
      <translation>{} hat dafür {}</translation>
    </message>
    <message>
      <source>its geophones have no position with an elevation; give them a Z, or give a DEM</source>
      <translation>seine Geophone haben keine Position mit Höhe; geben Sie ihnen ein Z, oder geben Sie ein DHM an</translation>
    </message>
    <message>
      <source>{}: the empty bench reads {:.4g} pF and {:.2g} nS.</source>
      <translation>{}: Die leere Messbank zeigt {:.4g} pF und {:.2g} nS.</translation>
    </message>
    <message>
      <source>{} has no readings at {:g} kHz. Set {FREQUENCY} to one of {}.</source>
      <translation>{} hat keine Werte bei {:g} kHz. Setzen Sie {FREQUENCY} auf einen von {}.</translation>
    </message>
    <message>
      <source>{EMPTY_CAPACITANCE} is {:g} pF and was used, but {} reads {:.4g} pF. To go by the run, leave it empty.</source>
      <translation>{EMPTY_CAPACITANCE} ist {:g} pF und wurde verwendet, aber {} zeigt {:.4g} pF. Um nach der Leermessung zu gehen, lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <source>{} has no readings with a depth. Check its columns.</source>
      <translation>{} hat keine Werte mit einer Tiefe. Prüfen Sie die Spalten.</translation>
    </message>
    <message>
      <source>{}: its permittivity would be {:.3g}, which no snow or ice has. Check {EMPTY_CAPACITANCE} and the units; an empty run goes in {EMPTY_RUN}.</source>
      <translation>{}: Die Permittivität wäre {:.3g}, was kein Schnee und kein Eis hat. Prüfen Sie {EMPTY_CAPACITANCE} und die Einheiten; eine Leermessung gehört in {EMPTY_RUN}.</translation>
    </message>
    <message>
      <source>No section covers {:.2f} to {:.2f} m (gaps in all: {}). Check that all {SECTIONS} were given.</source>
      <translation>Kein Abschnitt deckt {:.2f} bis {:.2f} m ab (Lücken insgesamt: {}). Prüfen Sie, ob alle {SECTIONS} angegeben sind.</translation>
    </message>
    <message>
      <source>{} holds capacitances. Give the bench's {EMPTY_CAPACITANCE}, or an {EMPTY_RUN}.</source>
      <translation>{} enthält Kapazitäten. Geben Sie {EMPTY_CAPACITANCE} der Messbank an, oder {EMPTY_RUN}.</translation>
    </message>
    <message>
      <source>{}: every reading is at a break or an end, so all densities are too low.</source>
      <translation>{}: Jeder Wert liegt an einem Bruch oder Ende, daher sind alle Dichten zu niedrig.</translation>
    </message>
    <message>
      <source>{} of {} readings are at breaks or ends, and were left out.</source>
      <translation>{} von {} Werten liegen an Brüchen oder Enden und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>'{}' is no order of a date.</source>
      <translation>'{}' ist keine Reihenfolge eines Datums.</translation>
    </message>
    <message>
      <source>'{}' in column {} is not understood as a date.</source>
      <translation>'{}' in Spalte {} wird nicht als Datum verstanden.</translation>
    </message>
    <message>
      <source>{}: the time zone {} is not known. Write it as +02:00.</source>
      <translation>{}: Die Zeitzone {} ist unbekannt. Schreiben Sie sie als +02:00.</translation>
    </message>
    <message>
      <source>the times in {} are not understood.</source>
      <translation>die Zeiten in {} werden nicht verstanden.</translation>
    </message>
    <message>
      <source>The picks were converted by a later Firnline. Update it, or give a {VELOCITY_MODEL}.</source>
      <translation>Die Picks wurden mit einem neueren Firnline umgerechnet. Aktualisieren Sie es, oder geben Sie {VELOCITY_MODEL} an.</translation>
    </message>
    <message>
      <source>'{}' is no conversion. Give a {VELOCITY_MODEL}.</source>
      <translation>'{}' ist keine Umrechnung. Geben Sie {VELOCITY_MODEL} an.</translation>
    </message>
    <message>
      <source>{}: {} rows at 0, 0 have no position; the first is data row {}.</source>
      <translation>{}: {} Zeilen bei 0, 0 haben keine Position; die erste ist Datenzeile {}.</translation>
    </message>
    <message>
      <source>{}: the hemisphere 'O' may be east or west. Write E or W.</source>
      <translation>{}: Die Halbkugel 'O' kann Ost oder West sein. Schreiben Sie E oder W.</translation>
    </message>
    <message>
      <source>its x and y look like degrees, which the CRS is not in.</source>
      <translation>x und y sehen aus wie Grad, die das KBS nicht verwendet.</translation>
    </message>
    <message>
      <source>its x and y are in several zones ({}). Give each zone a file.</source>
      <translation>x und y liegen in mehreren Zonen ({}). Geben Sie jeder Zone eine Datei.</translation>
    </message>
    <message>
      <source>its degrees were used. If its x and y are in {CRS}, they lie {:.3g} km away.</source>
      <translation>Die Gradangaben wurden verwendet. Sind x und y in {CRS}, liegen sie {:.3g} km entfernt.</translation>
    </message>
    <message>
      <source>its coordinates cannot be degrees, so its CRS was set aside.</source>
      <translation>Die Koordinaten können keine Grad sein, daher wurde das KBS nicht beachtet.</translation>
    </message>
    <message>
      <source>{}: its coordinates have no reference system. Set {}.</source>
      <translation>{}: Die Koordinaten haben kein Bezugssystem. Setzen Sie {}.</translation>
    </message>
    <message>
      <source>the point at {:.8g}, {:.8g} lies far from all others, and was left out.</source>
      <translation>Der Punkt bei {:.8g}, {:.8g} liegt fern aller anderen und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>its x and y lie outside the area of the CRS, and would fit if they {}.</source>
      <translation>x und y liegen außerhalb des Gebiets des KBS und würden so passen: {}.</translation>
    </message>
    <message>
      <source>its degrees contradict its x and y. They were read as {:.4f}° N {:.4f}° E, which agrees.</source>
      <translation>Die Gradangaben widersprechen x und y. Sie wurden als {:.4f}° N {:.4f}° E gelesen, was passt.</translation>
    </message>
    <message>
      <source>{}: one of its two coordinates is a number in no row. Write them plainly, as in -70.31.</source>
      <translation>{}: Eine der beiden Koordinaten ist in keiner Zeile eine Zahl. Schreiben Sie sie schlicht, etwa -70.31.</translation>
    </message>
    <message>
      <source>its latitudes are near {:g}, which are no degrees.</source>
      <translation>die Breiten liegen bei {:g} und sind keine Grad.</translation>
    </message>
    <message>
      <source>A {} log and a {} log seldom share their features. Check that they are the right files.</source>
      <translation>Messprofile der Arten {} und {} teilen selten ihre Merkmale. Prüfen Sie, ob es die richtigen Dateien sind.</translation>
    </message>
    <message>
      <source>Shifts are limited to {:.0f} m, as suits two measurements of one site.</source>
      <translation>Verschiebungen sind auf {:.0f} m begrenzt, wie es zu zwei Messungen eines Standorts passt.</translation>
    </message>
    <message>
      <source>the conductivity's unit ({}) was taken as µS/m. If it is not, set {} to conductivity=&lt;column&gt; [S/m].</source>
      <translation>Die Einheit der Leitfähigkeit ({}) gilt als µS/m. Ist sie das nicht, setzen Sie {} auf conductivity=&lt;Spalte&gt; [S/m].</translation>
    </message>
    <message>
      <source>{} is a trace in time. Give a {VELOCITY_MODEL} to put it in depth.</source>
      <translation>{} ist eine Spur in der Zeit. Geben Sie {VELOCITY_MODEL} an, um sie in die Tiefe zu bringen.</translation>
    </message>
    <message>
      <source>{} has no rows. Give the core's table.</source>
      <translation>{} hat keine Zeilen. Geben Sie die Tabelle des Kerns an.</translation>
    </message>
    <message>
      <source>{} has {} cores, and {} can place only one. Leave it empty, and give the table a longitude and a latitude.</source>
      <translation>{} hat {} Kerne, und {} kann nur einen verorten. Lassen Sie das Feld leer, und geben Sie der Tabelle eine Länge und eine Breite.</translation>
    </message>
    <message>
      <source>Set {}</source>
      <translation>Setzen Sie {}</translation>
    </message>
    <message>
      <source>{}: the position of {} is not known. {}.</source>
      <translation>{}: Die Position von {} ist unbekannt. {}.</translation>
    </message>
    <message>
      <source>{SECOND_LOCATION} needs that core's table as {}.</source>
      <translation>{SECOND_LOCATION} braucht die Tabelle dieses Kerns als {}.</translation>
    </message>
    <message>
      <source>Add a longitude and a latitude</source>
      <translation>Ergänzen Sie eine Länge und eine Breite</translation>
    </message>
    <message>
      <source>its densities are lighter than any firn at depths down to {:g} m.</source>
      <translation>die Dichten sind bis in {:g} m Tiefe geringer als in jedem Firn.</translation>
    </message>
    <message>
      <source>{} Check the unit of the depths.</source>
      <translation>{} Prüfen Sie die Einheit der Tiefen.</translation>
    </message>
    <message>
      <source>its density falls by {:.0f} kg/m³ with depth, which no firn does. The depths may be heights above the core's end, or another column's.</source>
      <translation>die Dichte fällt mit der Tiefe um {:.0f} kg/m³, was kein Firn tut. Die Tiefen sind vielleicht Höhen über dem Ende des Kerns, oder die einer anderen Spalte.</translation>
    </message>
    <message>
      <source>{} The depths may be in another unit.</source>
      <translation>{} Die Tiefen haben vielleicht eine andere Einheit.</translation>
    </message>
    <message>
      <source>column {} is read as a share of ice's density.</source>
      <translation>Spalte {} wird als Anteil der Dichte von Eis gelesen.</translation>
    </message>
    <message>
      <source>There is no density, so the core was taken as solid ice from the surface. In firn, give a {DENSITY} log.</source>
      <translation>Es gibt keine Dichte, daher gilt der Kern ab der Oberfläche als massives Eis. Im Firn geben Sie {DENSITY} an.</translation>
    </message>
    <message>
      <source>{} has no depths. Check its columns.</source>
      <translation>{} hat keine Tiefen. Prüfen Sie die Spalten.</translation>
    </message>
    <message>
      <source>Conductivity alone cannot give the density. Give a {DENSITY} log, or a log that also has permittivity.</source>
      <translation>Die Leitfähigkeit allein ergibt keine Dichte. Geben Sie {DENSITY} an, oder ein Messprofil, das auch die Permittivität hat.</translation>
    </message>
    <message>
      <source>its ages are given to the layers in order, from the top down.</source>
      <translation>Die Alter werden den Schichten der Reihe nach zugeteilt, von oben nach unten.</translation>
    </message>
    <message>
      <source>{} names none of the picks' layers, which are {}. Use those names.</source>
      <translation>{} nennt keine der Schichten der Picks; diese heißen {}. Verwenden Sie diese Namen.</translation>
    </message>
    <message>
      <source>{} has {} ages and no depths, and the picks have {} layers. Give a column 'horizon' with names such as {}, or one row for each layer from the top down.</source>
      <translation>{} hat {} Alter und keine Tiefen, und die Picks haben {} Schichten. Geben Sie eine Spalte 'horizon' mit Namen wie {} an, oder eine Zeile je Schicht von oben nach unten.</translation>
    </message>
    <message>
      <source>{}: ages must grow with depth, and from the top down the layers are {}. Check the table's rows, and {SURVEY_YEAR}.</source>
      <translation>{}: Die Alter müssen mit der Tiefe zunehmen, und von oben nach unten sind die Schichten {}. Prüfen Sie die Zeilen der Tabelle und {SURVEY_YEAR}.</translation>
    </message>
    <message>
      <source>{} has no age for {}.</source>
      <translation>{} hat kein Alter für {}.</translation>
    </message>
    <message>
      <source>{}: its ages are BP or b2k, or fall with depth as calendar years do. Set {SURVEY_YEAR}.</source>
      <translation>{}: Die Alter sind BP oder b2k, oder fallen mit der Tiefe wie Kalenderjahre. Setzen Sie {SURVEY_YEAR}.</translation>
    </message>
    <message>
      <source>{}: no row has an event, an offset and a time. Add them.</source>
      <translation>{}: Keine Zeile hat ein Ereignis, einen Offset und eine Zeit. Ergänzen Sie sie.</translation>
    </message>
    <message>
      <source>gather {} has no times, and was left out.</source>
      <translation>Spurengruppe {} hat keine Zeiten und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>an event of {} has several times at one offset, as if of several gathers.</source>
      <translation>ein Ereignis von {} hat mehrere Zeiten bei einem Offset, wie von mehreren Spurengruppen.</translation>
    </message>
    <message>
      <source>{}: no pick has a confidence of {:g} or more, so they are probably not on their horizon. Check them and give seeds, or lower {MIN_CONFIDENCE}.</source>
      <translation>{}: Kein Pick hat eine Konfidenz von {:g} oder mehr, sie liegen also wohl nicht auf ihrem Horizont. Prüfen Sie sie und setzen Sie Startpunkte, oder senken Sie {MIN_CONFIDENCE}.</translation>
    </message>
    <message>
      <source>{}: {} of {} picks have a confidence below {:g}, and were left out.</source>
      <translation>{}: {} von {} Picks haben eine Konfidenz unter {:g} und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>{}: {} picks have a time but no depth, and were left out. Run {depth_convert} first.</source>
      <translation>{}: {} Picks haben eine Zeit, aber keine Tiefe, und wurden ausgelassen. Führen Sie zuerst {depth_convert} aus.</translation>
    </message>
    <message>
      <source>{}: no seed names one of the lines {}. Check the field 'line'.</source>
      <translation>{}: Kein Startpunkt nennt eines der Profile {}. Prüfen Sie das Feld 'line'.</translation>
    </message>
    <message>
      <source>{}: the picks of {} were made on it as otherwise processed, and are not shown. Give the survey that they were tracked on.</source>
      <translation>{}: Die Picks von {} entstanden auf einer anders prozessierten Fassung und werden nicht gezeigt. Geben Sie die Radarmessung an, auf der sie verfolgt wurden.</translation>
    </message>
    <message>
      <source>the seeds on {} were left out, since no such line was given.</source>
      <translation>Die Startpunkte auf {} wurden ausgelassen, da kein solches Profil angegeben ist.</translation>
    </message>
    <message>
      <source>{} has traces 0 to {}, and times from {:.0f} to {:.0f} ns.</source>
      <translation>{} hat die Spuren 0 bis {} und Zeiten von {:.0f} bis {:.0f} ns.</translation>
    </message>
    <message>
      <source>{}: seed {} is on no radargram. {}</source>
      <translation>{}: Startpunkt {} liegt auf keinem Radargramm. {}</translation>
    </message>
    <message>
      <source>It needs a line with its trace or distance_m, or a point within {:g} m of a line.</source>
      <translation>Er braucht ein Profil mit trace oder distance_m, oder einen Punkt höchstens {:g} m von einem Profil.</translation>
    </message>
    <message>
      <source>times are from {}, in {}.</source>
      <translation>Die Zeiten stammen aus {}, in {}.</translation>
    </message>
    <message>
      <source>{}: {} may be in GPS time or in UTC, which are 18 s apart. Set {TIME_SCALE}.</source>
      <translation>{}: {} kann in GPS-Zeit oder in UTC sein, die 18 s auseinanderliegen. Setzen Sie {TIME_SCALE}.</translation>
    </message>
    <message>
      <source>GPS time, and the leap seconds were taken off</source>
      <translation>GPS-Zeit, und die Schaltsekunden wurden abgezogen</translation>
    </message>
    <message>
      <source>positions are matched by {}.</source>
      <translation>Die Positionen werden nach {} zugeordnet.</translation>
    </message>
    <message>
      <source>column {} may say when or where each position was taken.</source>
      <translation>Spalte {} kann sagen, wann oder wo jede Position aufgenommen wurde.</translation>
    </message>
    <message>
      <source>{} radar files need a field that says which line each position is for.</source>
      <translation>{} Radardateien brauchen ein Feld, das sagt, zu welchem Profil jede Position gehört.</translation>
    </message>
    <message>
      <source>{}: the layer has no reference system. Assign one to it.</source>
      <translation>{}: Der Layer hat kein Bezugssystem. Weisen Sie ihm eines zu.</translation>
    </message>
    <message>
      <source>no coordinates were found.</source>
      <translation>es wurden keine Koordinaten gefunden.</translation>
    </message>
    <message>
      <source>the times of {} fit it in more ways than one. Set {} to {}.</source>
      <translation>die Zeiten von {} passen auf mehr als eine Weise dazu. Setzen Sie {} auf {}.</translation>
    </message>
    <message>
      <source>{}: of the ways to read its times, {} fits the radar's clock.</source>
      <translation>{}: Von den Lesarten der Zeiten passt {} zur Uhr des Radars.</translation>
    </message>
    <message>
      <source>{} has no positions under the name {}; that line keeps what it has.</source>
      <translation>{} hat keine Positionen unter dem Namen {}; dieses Profil behält, was es hat.</translation>
    </message>
    <message>
      <source>{} has several paths for it. Select one, or name them in a field 'line'.</source>
      <translation>{} hat mehrere Wege dafür. Wählen Sie einen aus, oder benennen Sie sie in einem Feld 'line'.</translation>
    </message>
    <message>
      <source>it has no odometer distances. Match the positions by trace or time.</source>
      <translation>es hat keine Distanzen eines Messrads. Ordnen Sie die Positionen nach Spur oder Zeit zu.</translation>
    </message>
    <message>
      <source>{}: give 1 to {} picks, each with a velocity_m_us and a twtt_ns of its own.</source>
      <translation>{}: Geben Sie 1 bis {} Picks an, jeden mit einer velocity_m_us und einer eigenen twtt_ns.</translation>
    </message>
    <message>
      <source>the depth {:g} in data row {} is far from its neighbours, and was left out.</source>
      <translation>die Tiefe {:g} in Datenzeile {} liegt weit von ihren Nachbarn entfernt und wurde weggelassen.</translation>
    </message>
    <message>
      <source>{}: depths are negative, and were read as heights above the surface.</source>
      <translation>{}: Die Tiefen sind negativ und wurden als Höhen über der Oberfläche gelesen.</translation>
    </message>
    <message>
      <source>column {} tells {} cores apart ({}), and {} was read. For another, set {} to keep={}:&lt;its name&gt;.</source>
      <translation>Spalte {} unterscheidet {} Kerne ({}), und {} wurde gelesen. Für einen anderen setzen Sie {} auf keep={}:&lt;sein Name&gt;.</translation>
    </message>
    <message>
      <source>its depths start again in data row {}, and both parts were read as one log. If they are two cores, split the file.</source>
      <translation>Die Tiefen beginnen in Datenzeile {} von vorn, und beide Teile wurden als ein Messprofil gelesen. Sind es zwei Kerne, teilen Sie die Datei.</translation>
    </message>
    <message>
      <source>no column among {} is recognised as {}.</source>
      <translation>keine der Spalten {} wird als {} erkannt.</translation>
    </message>
    <message>
      <source>no name tells, so their order gave {}.</source>
      <translation>Kein Name gibt Auskunft, daher ergab die Reihenfolge {}.</translation>
    </message>
    <message>
      <source>there is no column '{}' among {}.</source>
      <translation>es gibt keine Spalte '{}' unter {}.</translation>
    </message>
    <message>
      <source>column {} is in water equivalent, which is no true depth.</source>
      <translation>Spalte {} ist in Wasseräquivalent angegeben, das keine wahre Tiefe ist.</translation>
    </message>
    <message>
      <source>{} has no field '{}'. Choose among {}.</source>
      <translation>{} hat kein Feld '{}'. Wählen Sie aus {}.</translation>
    </message>
    <message>
      <source>column {} is in '{}', which is no unit of {}.</source>
      <translation>Spalte {} ist in '{}', was keine Einheit für {} ist.</translation>
    </message>
    <message>
      <source>'{}' in column {} is no unit that Firnline knows. If it is one, set {} to {}.</source>
      <translation>'{}' in Spalte {} ist keine Einheit, die Firnline kennt. Ist es eine, setzen Sie {} auf {}.</translation>
    </message>
    <message>
      <source>column {} {}</source>
      <translation>Spalte {} {}</translation>
    </message>
    <message>
      <source>{} is column {}, in {}, from {:g} to {:g}.</source>
      <translation>{} ist Spalte {}, in {}, von {:g} bis {:g}.</translation>
    </message>
    <message>
      <source>{} is midway between {} and {}.</source>
      <translation>{} liegt in der Mitte zwischen {} und {}.</translation>
    </message>
    <message>
      <source>'{}' names no column and values.</source>
      <translation>'{}' nennt keine Spalte und keine Werte.</translation>
    </message>
    <message>
      <source>no row has '{}' in '{}'.</source>
      <translation>keine Zeile hat '{}' in '{}'.</translation>
    </message>
    <message>
      <source>its tops are the greater, so they are heights in a pit.</source>
      <translation>Die Oberkanten sind die größeren Werte, also sind es Höhen in einem Schneeschacht.</translation>
    </message>
    <message>
      <source>has values near {:g}</source>
      <translation>hat Werte um {:g}</translation>
    </message>
    <message>
      <source>{}, which may be in {}.</source>
      <translation>{}, die in {} sein können.</translation>
    </message>
    <message>
      <source>{} {}, which is no {}.</source>
      <translation>{} {}, was kein Wert für {} ist.</translation>
    </message>
    <message>
      <source>{} is tied to a core, so its tied depths are used.</source>
      <translation>{} ist an einen Kern gebunden, daher gelten die angebundenen Tiefen.</translation>
    </message>
    <message>
      <source>a velocity model needs two rows or more with a depth and a velocity.</source>
      <translation>ein Geschwindigkeitsmodell braucht zwei oder mehr Zeilen mit einer Tiefe und einer Geschwindigkeit.</translation>
    </message>
    <message>
      <source>The coordinate reference system is not understood ({}). Choose another.</source>
      <translation>Das Koordinatenbezugssystem wird nicht verstanden ({}). Wählen Sie ein anderes.</translation>
    </message>
    <message>
      <source>Coordinates cannot be transformed ({}). Check the layer's CRS.</source>
      <translation>Die Koordinaten lassen sich nicht transformieren ({}). Prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
      <source>Check the folder, its free space, and that no program has the file open.</source>
      <translation>Prüfen Sie den Ordner, seinen freien Platz und ob ein Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <source>{} cannot be written ({}). {}</source>
      <translation>{} lässt sich nicht schreiben ({}). {}</translation>
    </message>
    <message>
      <source>Use a shorter path, or switch on long paths in Windows.</source>
      <translation>Verwenden Sie einen kürzeren Pfad, oder schalten Sie in Windows lange Pfade ein.</translation>
    </message>
    <message>
      <source>is over 1 GiB, too large to read as text. Split it or use GeoPackage.</source>
      <translation>ist über 1 GiB groß, zu groß, um als Text gelesen zu werden. Teilen Sie die Datei, oder nutzen Sie GeoPackage.</translation>
    </message>
    <message>
      <source>{} is not UTF-8 and was read as Windows-1252.</source>
      <translation>{} ist kein UTF-8 und wurde als Windows-1252 gelesen.</translation>
    </message>
    <message>
      <source>cannot be read ({}). Check that it exists and is not locked.</source>
      <translation>ist nicht lesbar ({}). Prüfen Sie, ob die Datei existiert und nicht gesperrt ist.</translation>
    </message>
    <message>
      <source>{} needs GDAL: conda install gdal, or apt install python3-gdal.</source>
      <translation>{} braucht GDAL: conda install gdal, oder apt install python3-gdal.</translation>
    </message>
    <message>
      <source>{} needs GDAL's {} driver. Install it{}.</source>
      <translation>{} braucht den GDAL-Treiber {}. Installieren Sie ihn{}.</translation>
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space.</source>
      <translation>{}: lässt sich nicht schreiben ({}). Prüfen Sie den freien Speicher.</translation>
    </message>
    <message>
      <source>is no KMZ with a KML in it. Save it again.</source>
      <translation>ist kein KMZ mit einem KML darin. Speichern Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>has a track with fewer times than positions. Save it again.</source>
      <translation>hat einen Track mit weniger Zeiten als Positionen. Speichern Sie ihn erneut.</translation>
    </message>
    <message>
      <source>is not a readable MATLAB 7.3 file ({}). Save it again with -v7.</source>
      <translation>ist keine lesbare Datei von MATLAB 7.3 ({}). Speichern Sie sie erneut mit -v7.</translation>
    </message>
    <message>
      <source>its variable {} has over {} values. Split the line.</source>
      <translation>die Variable {} hat über {} Werte. Teilen Sie das Profil.</translation>
    </message>
    <message>
      <source>is not a readable MATLAB file ({}). Save it again.</source>
      <translation>ist keine lesbare MATLAB-Datei ({}). Speichern Sie sie erneut.</translation>
    </message>
    <message>
      <source>{}: column {} holds text such as '{}'. Leave one number in each cell, and put its unit in the header.</source>
      <translation>{}: Spalte {} enthält Text wie '{}'. Lassen Sie in jeder Zelle eine Zahl stehen, und setzen Sie die Einheit in die Kopfzeile.</translation>
    </message>
    <message>
      <source>column {} {}.</source>
      <translation>Spalte {} {}.</translation>
    </message>
    <message>
      <source>its title says '{}', but its times were read as two-way.</source>
      <translation>Der Titel sagt '{}', aber die Zeiten wurden als Zweiwegzeiten gelesen.</translation>
    </message>
    <message>
      <source>its title says '{}'.</source>
      <translation>der Titel sagt '{}'.</translation>
    </message>
    <message>
      <source>{} is read as ReflexW's {}.</source>
      <translation>{} wird als {} von ReflexW gelesen.</translation>
    </message>
    <message>
      <source>{} holds ImpDAR's sample numbers. Import its .mat file instead.</source>
      <translation>{} enthält ImpDARs Abtastnummern. Importieren Sie stattdessen die .mat-Datei.</translation>
    </message>
    <message>
      <source>RAGU's times and 'elev' count from the antenna, and it has no surface. If the line was flown, they include the air: export the merged horizons instead.</source>
      <translation>RAGUs Zeiten und 'elev' zählen ab der Antenne, und die Oberfläche fehlt. Wurde das Profil geflogen, enthalten sie die Luft: Exportieren Sie stattdessen die zusammengeführten Horizonte.</translation>
    </message>
    <message>
      <source>set {} to keep={}:&lt;values&gt;.</source>
      <translation>setzen Sie {} auf keep={}:&lt;Werte&gt;.</translation>
    </message>
    <message>
      <source>column {} flags {} rows, which were left out. To choose otherwise, {}</source>
      <translation>Spalte {} markiert {} Zeilen, die ausgelassen wurden. Um anders zu wählen, {}</translation>
    </message>
    <message>
      <source>column {} has the codes {}, and all were kept. To keep only some, {}</source>
      <translation>Spalte {} hat die Codes {}, und alle wurden behalten. Um nur einige zu behalten, {}</translation>
    </message>
    <message>
      <source>holds none of BAS's picks. Give a radargram to {import_radar}.</source>
      <translation>enthält keine Picks des BAS. Geben Sie ein Radargramm an {import_radar}.</translation>
    </message>
    <message>
      <source>{} has no positions.</source>
      <translation>{} hat keine Positionen.</translation>
    </message>
    <message>
      <source>{} only names layers.</source>
      <translation>{} benennt nur Schichten.</translation>
    </message>
    <message>
      <source>keeps its layers in cells of MATLAB 7.3, which cannot be read. Save it with -v7.</source>
      <translation>hält die Schichten in Zellen von MATLAB 7.3, die nicht lesbar sind. Speichern Sie mit -v7.</translation>
    </message>
    <message>
      <source>holds no picks of ImpDAR, nor CReSIS layers below a picked surface. Check that it was picked.</source>
      <translation>enthält weder Picks von ImpDAR noch CReSIS-Schichten unter einer gepickten Oberfläche. Prüfen Sie, ob gepickt wurde.</translation>
    </message>
    <message>
      <source>no column is known to be a travel time, a thickness or the bed's elevation.</source>
      <translation>keine Spalte ist als Laufzeit, Dicke oder Höhe des Betts bekannt.</translation>
    </message>
    <message>
      <source>the time to the surface was taken off.</source>
      <translation>Die Zeit bis zur Oberfläche wurde abgezogen.</translation>
    </message>
    <message>
      <source> It may be {}.</source>
      <translation> Es kann {} sein.</translation>
    </message>
    <message>
      <source>its surface and bed are ranges from the aircraft, as CReSIS has them.</source>
      <translation>Oberfläche und Bett sind Entfernungen vom Flugzeug, wie bei CReSIS.</translation>
    </message>
    <message>
      <source>{} cells of column {} are no possible {}, and were left out; the first is {:g}.</source>
      <translation>{} Zellen der Spalte {} sind als {} unmöglich und wurden ausgelassen; die erste ist {:g}.</translation>
    </message>
    <message>
      <source>{} rows name no line, and got the one above them.</source>
      <translation>{} Zeilen nennen kein Profil und erhielten das darüber.</translation>
    </message>
    <message>
      <source>{} picks have no position.</source>
      <translation>{} Picks haben keine Position.</translation>
    </message>
    <message>
      <source>its bed lies above its surface.</source>
      <translation>das Bett liegt über der Oberfläche.</translation>
    </message>
    <message>
      <source>columns {} and {} make the velocity {:.3g} m/µs, which no snow or ice has.</source>
      <translation>die Spalten {} und {} ergeben eine Geschwindigkeit von {:.3g} m/µs, die kein Schnee und kein Eis hat.</translation>
    </message>
    <message>
      <source>{} The times may be one-way, or include the air.</source>
      <translation>{} Die Zeiten sind vielleicht Einwegzeiten oder enthalten die Luft.</translation>
    </message>
    <message>
      <source>its thickness is about {:.4g} m, but its surface is {:.4g} m above its bed.</source>
      <translation>die Dicke ist etwa {:.4g} m, aber die Oberfläche liegt {:.4g} m über dem Bett.</translation>
    </message>
    <message>
      <source>{} is negative, and was read as counting downwards.</source>
      <translation>{} ist negativ und wurde als abwärts zählend gelesen.</translation>
    </message>
    <message>
      <source>column {} has {} negative values and {} positive ones, so it is no {}.</source>
      <translation>Spalte {} hat {} negative und {} positive Werte, taugt also nicht als {}.</translation>
    </message>
    <message>
      <source>column {} was read in {}, which alone suits its travel times.</source>
      <translation>Spalte {} wurde in {} gelesen, was als Einziges zu den Laufzeiten passt.</translation>
    </message>
    <message>
      <source>{}: its group '{}' was read, in the layout of Groundhog.</source>
      <translation>{}: Die Gruppe '{}' wurde gelesen, im Aufbau von Groundhog.</translation>
    </message>
    <message>
      <source>has no compressed pulses (drv/proc0). Use the Level 1B file.</source>
      <translation>hat keine komprimierten Pulse (drv/proc0). Verwenden Sie die Datei der Stufe 1B.</translation>
    </message>
    <message>
      <source>{}: the file gives no usable antenna frequency; its echoes peak at {:g} MHz.</source>
      <translation>{}: Die Datei nennt keine brauchbare Antennenfrequenz; ihre Echos haben ihr Maximum bei {:g} MHz.</translation>
    </message>
    <message>
      <source>is no radar data file. Choose one ending in {} or .nc.</source>
      <translation>ist keine Radardatei. Wählen Sie eine mit der Endung {} oder .nc.</translation>
    </message>
    <message>
      <source>{}: '{}' was read as {}, in the layout of {}.</source>
      <translation>{}: '{}' wurde als {} gelesen, im Aufbau von {}.</translation>
    </message>
    <message>
      <source>has no travel times. One of these is needed: {}.</source>
      <translation>hat keine Laufzeiten. Eines hiervon wird gebraucht: {}.</translation>
    </message>
    <message>
      <source>the unit of its travel times is unknown. Give them a 'units' attribute.</source>
      <translation>die Einheit der Laufzeiten ist unbekannt. Geben Sie ihnen ein Attribut 'units'.</translation>
    </message>
    <message>
      <source>{}: its times may not count from the transmission. That leaves thickness right and elevations wrong, so give {depth_convert} a DEM.</source>
      <translation>{}: Die Zeiten zählen vielleicht nicht ab dem Senden. Dann stimmt die Dicke, aber nicht die Höhen; geben Sie {depth_convert} also ein DHM.</translation>
    </message>
    <message>
      <source>has no radargram '{}'. Set {VARIABLE} to one of: {}.</source>
      <translation>hat kein Radargramm '{}'. Setzen Sie {VARIABLE} auf eines von: {}.</translation>
    </message>
    <message>
      <source>{} also holds {}. For one of those, set {VARIABLE}.</source>
      <translation>{} enthält auch {}. Für eines davon setzen Sie {VARIABLE}.</translation>
    </message>
    <message>
      <source>{}: its record length changes, so traces were aligned on their trigger.</source>
      <translation>{}: Die Aufzeichnungslänge wechselt, daher wurden die Spuren an ihrem Trigger ausgerichtet.</translation>
    </message>
    <message>
      <source>{}: {} traces have no valid fix of their own.</source>
      <translation>{}: {} Spuren haben keine eigene gültige Ortung.</translation>
    </message>
    <message>
      <source>is not a readable HDF5 radargram ({}). Copy it from the radar again.</source>
      <translation>ist kein lesbares HDF5-Radargramm ({}). Kopieren Sie es erneut vom Radar.</translation>
    </message>
    <message>
      <source>has no lines of IceRadar (line_N), Groundhog or IceBridge Alaska (raw/rx0). Check that it is the radar's own file.</source>
      <translation>hat keine Profile von IceRadar (line_N), Groundhog oder IceBridge Alaska (raw/rx0). Prüfen Sie, ob es die Originaldatei des Radars ist.</translation>
    </message>
    <message>
      <source>{}: the file may not record its hemispheres, and was placed at {:.1f}° N {:.1f}° E. If that is wrong, set {HEMISPHERES}.</source>
      <translation>{}: Die Datei zeichnet ihre Halbkugeln vielleicht nicht auf und wurde bei {:.1f}° N {:.1f}° E verortet. Ist das falsch, setzen Sie {HEMISPHERES}.</translation>
    </message>
    <message>
      <source>holds no readable .DT1 line with its .HD. Export the lines from the project.</source>
      <translation>enthält kein lesbares .DT1-Profil mit seiner .HD. Exportieren Sie die Profile aus dem Projekt.</translation>
    </message>
    <message>
      <source>would unpack to over 8 GiB or {:,} files. Export its lines as .DT1 files instead.</source>
      <translation>ergäbe entpackt über 8 GiB oder {:,} Dateien. Exportieren Sie die Profile stattdessen als .DT1-Dateien.</translation>
    </message>
    <message>
      <source>is not a readable project archive ({}). Copy it again.</source>
      <translation>ist kein lesbares Projektarchiv ({}). Kopieren Sie es erneut.</translation>
    </message>
    <message>
      <source>Not imported: {}</source>
      <translation>Nicht importiert: {}</translation>
    </message>
    <message>
      <source>does not start with a DZT header. Copy it from the radar again.</source>
      <translation>beginnt nicht mit einem DZT-Dateikopf. Kopieren Sie die Datei erneut vom Radar.</translation>
    </message>
    <message>
      <source>its header leaves no room for data. Copy it from the radar again.</source>
      <translation>der Dateikopf lässt keinen Platz für Daten. Kopieren Sie die Datei erneut vom Radar.</translation>
    </message>
    <message>
      <source>its header {}{} is missing. Put it in the same folder.</source>
      <translation>die Kopfdatei {}{} fehlt. Legen Sie sie in denselben Ordner.</translation>
    </message>
    <message>
      <source>{} gives no positive {}. Correct that line.</source>
      <translation>{} gibt für {} keinen positiven Wert an. Berichtigen Sie diese Zeile.</translation>
    </message>
    <message>
      <source>{}: {} of {} rows have no position and were left out.</source>
      <translation>{}: {} von {} Zeilen haben keine Position und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>{}: FREQUENCY gives {:.4g} ns a sample and TIMEWINDOW gives {:.4g} ns. FREQUENCY was used; correct it if it is the wrong one.</source>
      <translation>{}: FREQUENCY ergibt {:.4g} ns je Abtastwert und TIMEWINDOW {:.4g} ns. FREQUENCY wurde verwendet; berichtigen Sie den Wert, falls er der falsche ist.</translation>
    </message>
    <message>
      <source>has neither ImpDAR's 'data' and 'travel_time' nor CReSIS's 'Data' and 'Time'. If it holds picks alone, use {import_picks}.</source>
      <translation>hat weder ImpDARs 'data' und 'travel_time' noch 'Data' und 'Time' von CReSIS. Enthält die Datei nur Picks, nutzen Sie {import_picks}.</translation>
    </message>
    <message>
      <source>its radar data are not a matrix of numbers. Save it again.</source>
      <translation>die Radardaten sind keine Zahlenmatrix. Speichern Sie sie erneut.</translation>
    </message>
    <message>
      <source>{}: ImpDAR's elevation correction was undone.</source>
      <translation>{}: ImpDARs Höhenkorrektur wurde rückgängig gemacht.</translation>
    </message>
    <message>
      <source>is not a whole Firnline radargram ({}). Import the line again.</source>
      <translation>ist kein vollständiges Radargramm von Firnline ({}). Importieren Sie das Profil erneut.</translation>
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space in its folder.</source>
      <translation>{}: lässt sich nicht schreiben ({}). Prüfen Sie den freien Speicher im Ordner.</translation>
    </message>
    <message>
      <source>is a netCDF file, but no radargram of Firnline, NSIDC, BAS, UTIG, AWI or ridal. Import the field file.</source>
      <translation>ist eine netCDF-Datei, aber kein Radargramm von Firnline, NSIDC, BAS, UTIG, AWI oder ridal. Importieren Sie die Felddatei.</translation>
    </message>
    <message>
      <source>has radargram format {:g}, newer than this Firnline's {}. Update the plugin.</source>
      <translation>hat das Radargrammformat {:g}, neuer als das Format {} dieses Firnline. Aktualisieren Sie das Plugin.</translation>
    </message>
    <message>
      <source>{}: {} fixes with {} were left out.</source>
      <translation>{}: {} Ortungen wurden ausgelassen ({}).</translation>
    </message>
    <message>
      <source>{}: {} fixes with a damaged trace number were left out.</source>
      <translation>{}: {} Ortungen mit beschädigter Spurnummer wurden ausgelassen.</translation>
    </message>
    <message>
      <source>{}: trace numbers start again among its fixes, as in merged files, and were counted on.</source>
      <translation>{}: Die Spurnummern beginnen unter den Ortungen von vorn, wie in zusammengeführten Dateien, und wurden weitergezählt.</translation>
    </message>
    <message>
      <source>{}: its traces were reversed after recording, so its fixes were reversed too.</source>
      <translation>{}: Die Spuren wurden nach der Aufzeichnung umgekehrt, daher auch die Ortungen.</translation>
    </message>
    <message>
      <source>{} The line has no positions.</source>
      <translation>{} Das Profil hat keine Positionen.</translation>
    </message>
    <message>
      <source>its traces have {:g} samples, but {} says {}. Check that the two files belong together.</source>
      <translation>die Spuren haben {:g} Abtastwerte, aber {} nennt {}. Prüfen Sie, ob die beiden Dateien zusammengehören.</translation>
    </message>
    <message>
      <source>{}: the position unit '{}' is unknown, so positions were not used.</source>
      <translation>{}: Die Positionseinheit '{}' ist unbekannt, daher wurden die Positionen nicht verwendet.</translation>
    </message>
    <message>
      <source>{} lacks the columns GPR:Trace, Longitude, Latitude or Altitude.</source>
      <translation>In {} fehlen die Spalten GPR:Trace, Longitude, Latitude oder Altitude.</translation>
    </message>
    <message>
      <source>{}: its heights count from the take-off, so give {depth_convert} a DEM.</source>
      <translation>{}: Die Höhen zählen ab dem Start, geben Sie {depth_convert} also ein DHM.</translation>
    </message>
    <message>
      <source>{}: positions are from {}.</source>
      <translation>{}: Die Positionen stammen aus {}.</translation>
    </message>
    <message>
      <source>{} The positions in the trace headers were used.</source>
      <translation>{} Die Positionen in den Spurköpfen wurden verwendet.</translation>
    </message>
    <message>
      <source>{}: its header gives a sample interval of {:g}, and its traces {:g}, which was taken as {:g} ns. BAS's 45 stands for 45.4545. Set {SAMPLE_INTERVAL} if you know it.</source>
      <translation>{}: Der Dateikopf nennt ein Abtastintervall von {:g} und die Spuren {:g}, was als {:g} ns gilt. Die 45 des BAS steht für 45.4545. Setzen Sie {SAMPLE_INTERVAL}, wenn Sie es kennen.</translation>
    </message>
    <message>
      <source>its sample interval of {:g} may be in picoseconds or in nanoseconds. Set {SAMPLE_INTERVAL}.</source>
      <translation>das Abtastintervall von {:g} kann in Pikosekunden oder Nanosekunden sein. Setzen Sie {SAMPLE_INTERVAL}.</translation>
    </message>
    <message>
      <source>{}: one of its coordinates is always zero, so the other is a distance.</source>
      <translation>{}: Eine der Koordinaten ist immer null, also ist die andere eine Distanz.</translation>
    </message>
    <message>
      <source>{}: its coordinates have no reference system, so it has distances but no positions. Set {CRS}.</source>
      <translation>{}: Die Koordinaten haben kein Bezugssystem, daher gibt es Distanzen, aber keine Positionen. Setzen Sie {CRS}.</translation>
    </message>
    <message>
      <source>{}: SEG-Y holds up to 32,767 samples, and not this interval with this delay. Use its netCDF file.</source>
      <translation>{}: SEG-Y fasst bis zu 32767 Abtastwerte, und nicht dieses Intervall mit dieser Verzögerung. Verwenden Sie die netCDF-Datei.</translation>
    </message>
    <message>
      <source>{}: its interval is {:.3f} {}. Programs older than SEG-Y revision 2 will read {}.</source>
      <translation>{}: Das Intervall ist {:.3f} {}. Programme vor SEG-Y-Revision 2 lesen {}.</translation>
    </message>
    <message>
      <source>its header gives a sample interval of {:g}, and its traces {:g}. Set {SAMPLE_INTERVAL}.</source>
      <translation>der Dateikopf nennt ein Abtastintervall von {:g} und die Spuren {:g}. Setzen Sie {SAMPLE_INTERVAL}.</translation>
    </message>
    <message>
      <source>is not a readable radargram ({}). Copy or download it again.</source>
      <translation>ist kein lesbares Radargramm ({}). Kopieren oder laden Sie es erneut.</translation>
    </message>
    <message>
      <source>{}: surfaces are saved as {}. Use .tif.</source>
      <translation>{}: Flächen werden als {} gespeichert. Verwenden Sie .tif.</translation>
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space, or use .tif.</source>
      <translation>{}: lässt sich nicht schreiben ({}). Prüfen Sie den freien Speicher, oder verwenden Sie .tif.</translation>
    </message>
    <message>
      <source>Contours could not be drawn ({}). Try another {CONTOUR_INTERVAL}.</source>
      <translation>Die Isolinien ließen sich nicht zeichnen ({}). Versuchen Sie einen anderen Wert für {CONTOUR_INTERVAL}.</translation>
    </message>
    <message>
      <source>{}: cannot be read as a raster ({}). Save it as GeoTIFF.</source>
      <translation>{}: nicht als Raster lesbar ({}). Speichern Sie es als GeoTIFF.</translation>
    </message>
    <message>
      <source>{}: cells of {:g} were taken as voids.</source>
      <translation>{}: Zellen mit {:g} gelten als Lücken.</translation>
    </message>
    <message>
      <source>its header gives {:g} samples a trace, where 2 to {} are possible. The header is damaged, or the file is of another format.</source>
      <translation>der Dateikopf nennt {:g} Abtastwerte je Spur, möglich sind 2 bis {}. Er ist beschädigt, oder die Datei hat ein anderes Format.</translation>
    </message>
    <message>
      <source>its header gives a sample interval of {:g} ns, which no radar has. Correct the header.</source>
      <translation>der Dateikopf nennt ein Abtastintervall von {:g} ns, das kein Radar hat. Berichtigen Sie ihn.</translation>
    </message>
    <message>
      <source>is too short for one trace of the {} bytes that its header claims. Copy the file again, or correct the header.</source>
      <translation>ist zu kurz für eine Spur der {} Bytes, die der Dateikopf angibt. Kopieren Sie die Datei erneut, oder berichtigen Sie den Dateikopf.</translation>
    </message>
    <message>
      <source>{} ends in the middle of a trace; its {} whole traces were read.</source>
      <translation>{} endet mitten in einer Spur; die {} vollständigen Spuren wurden gelesen.</translation>
    </message>
    <message>
      <source>{} holds {} traces, not the {:g} of its header; all were read.</source>
      <translation>{} enthält {} Spuren, nicht die {:g} des Dateikopfs; alle wurden gelesen.</translation>
    </message>
    <message>
      <source>Without GDAL, the sample survey has no dem.tif and no truth/depths.tif.</source>
      <translation>Ohne GDAL fehlen der Beispielmessung dem.tif und truth/depths.tif.</translation>
    </message>
    <message>
      <source>has no SEG-Y header with a known sample format. Export it again with 32-bit floats.</source>
      <translation>hat keinen SEG-Y-Dateikopf mit bekanntem Zahlenformat. Exportieren Sie erneut mit 32-Bit-Gleitkommazahlen.</translation>
    </message>
    <message>
      <source>its traces differ in length. Export it again with one length for all.</source>
      <translation>die Spuren sind verschieden lang. Exportieren Sie erneut mit einer Länge für alle.</translation>
    </message>
    <message>
      <source>has no Seismic Unix trace headers. Export it again, or as SEG-Y.</source>
      <translation>hat keine Spurköpfe von Seismic Unix. Exportieren Sie erneut, oder als SEG-Y.</translation>
    </message>
    <message>
      <source>its header gives no sample interval. Export it again.</source>
      <translation>der Dateikopf nennt kein Abtastintervall. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <source>has too many traces for one shot. Export it with field record numbers.</source>
      <translation>hat zu viele Spuren für einen Schuss. Exportieren Sie mit Aufzeichnungsnummern.</translation>
    </message>
    <message>
      <source>the trace at byte {} has no valid SEG-2 header. Copy the file again.</source>
      <translation>die Spur bei Byte {} hat keinen gültigen SEG-2-Kopf. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>is over 512 MiB, which no single shot is. Check that it is SEG-2.</source>
      <translation>ist über 512 MiB groß, was kein einzelner Schuss ist. Prüfen Sie, ob es SEG-2 ist.</translation>
    </message>
    <message>
      <source>does not start with a SEG-2 header. Copy it from the seismograph again.</source>
      <translation>beginnt nicht mit einem SEG-2-Dateikopf. Kopieren Sie die Datei erneut vom Seismografen.</translation>
    </message>
    <message>
      <source>ends before its first trace does. Copy it again.</source>
      <translation>endet vor dem Ende der ersten Spur. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>{} is cut short; {} whole traces of {} were read.</source>
      <translation>{} ist abgeschnitten; {} vollständige Spuren von {} wurden gelesen.</translation>
    </message>
    <message>
      <source>has no usable SAMPLE_INTERVAL or DELAY. Export it again from the seismograph.</source>
      <translation>hat kein brauchbares SAMPLE_INTERVAL oder DELAY. Exportieren Sie erneut aus dem Seismografen.</translation>
    </message>
    <message>
      <source>{}: a Summit's DELAY is a pre-trigger, here of {:g} ms.</source>
      <translation>{}: Das DELAY eines Summit ist ein Vortrigger, hier von {:g} ms.</translation>
    </message>
    <message>
      <source>its traces are of very different lengths. Export it again.</source>
      <translation>die Spuren sind sehr verschieden lang. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <source>its header claims more samples than the file holds. Copy it again.</source>
      <translation>der Dateikopf nennt mehr Abtastwerte, als die Datei enthält. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>has no features. Check the file.</source>
      <translation>hat keine Objekte. Prüfen Sie die Datei.</translation>
    </message>
    <message>
      <source>cannot be opened as a layer ({}). Check that the file is whole.</source>
      <translation>lässt sich nicht als Layer öffnen ({}). Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
      <source>is not whole GeoJSON ({}). Save it again.</source>
      <translation>ist kein vollständiges GeoJSON ({}). Speichern Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>it shows no reflection and no direct wave. Check that it is a gather, and that its offsets run from {:.1f} to {:.1f} m.</source>
      <translation>zeigt keine Reflexion und keine direkte Welle. Prüfen Sie, ob es eine Spurengruppe ist und ihre Offsets von {:.1f} bis {:.1f} m reichen.</translation>
    </message>
    <message>
      <source>No reflection has the moveout of {}, so {MEDIUM} was taken as any.</source>
      <translation>Keine Reflexion hat den Moveout von {}, daher gilt {MEDIUM} als any.</translation>
    </message>
    <message>
      <source>Offsets run from {:.2f} to {:.2f} m, in steps of {:.4g} m.</source>
      <translation>Die Offsets reichen von {:.2f} bis {:.2f} m, in Schritten von {:.4g} m.</translation>
    </message>
    <message>
      <source>with {} traces it is not a gather, which has {} to {}. Choose the CMP or WARR file.</source>
      <translation>mit {} Spuren ist es keine Spurengruppe, die {} bis {} hat. Wählen Sie die CMP- oder WARR-Datei.</translation>
    </message>
    <message>
      <source>it is not a gather: its first arrival comes at one time on all traces, as on a common-offset line. Choose a CMP or WARR file, recorded with the antennas moving apart.</source>
      <translation>es ist keine Spurengruppe: Der erste Einsatz kommt auf allen Spuren zur selben Zeit, wie auf einem Profil mit festem Offset. Wählen Sie eine CMP- oder WARR-Datei, aufgenommen mit auseinanderrückenden Antennen.</translation>
    </message>
    <message>
      <source>The air wave is {:+.1f} ns off at the far end. The offsets were kept, and that was corrected as a drift of time zero. If the step is in doubt, set {OFFSET_STEP}.</source>
      <translation>Die Luftwelle weicht am fernen Ende um {:+.1f} ns ab. Die Offsets blieben, und das wurde als Drift des Zeitnullpunkts korrigiert. Ist die Schrittweite zweifelhaft, setzen Sie {OFFSET_STEP}.</translation>
    </message>
    <message>
      <source>Time zero drifts by {:+.2f} ns along the gather, and was corrected.</source>
      <translation>Der Zeitnullpunkt driftet entlang der Spurengruppe um {:+.2f} ns und wurde korrigiert.</translation>
    </message>
    <message>
      <source>The traces' own delays (sd {:.2f} ns) were corrected.</source>
      <translation>Die Verzögerungen der einzelnen Spuren (SD {:.2f} ns) wurden korrigiert.</translation>
    </message>
    <message>
      <source>The antennas moved towards each other, so the traces were taken in reverse.</source>
      <translation>Die Antennen bewegten sich aufeinander zu, daher wurden die Spuren umgekehrt.</translation>
    </message>
    <message>
      <source>At {:.0f} m/µs the ground is neither firn nor ice, so {MEDIUM} was taken as any.</source>
      <translation>Mit {:.0f} m/µs ist der Untergrund weder Firn noch Eis, daher gilt {MEDIUM} als any.</translation>
    </message>
    <message>
      <source>No reflection was found, so nothing below the surface is resolved. The model is the surface wave's velocity.</source>
      <translation>Es wurde keine Reflexion gefunden, daher ist unter der Oberfläche nichts aufgelöst. Das Modell ist die Geschwindigkeit der Bodenwelle.</translation>
    </message>
    <message>
      <source>The reflections do not share one velocity. If there is firn, set {MEDIUM} to firn.</source>
      <translation>Die Reflexionen haben keine gemeinsame Geschwindigkeit. Liegt Firn, setzen Sie {MEDIUM} auf firn.</translation>
    </message>
    <message>
      <source>The gather does not resolve the ice velocity: its deepest reflection is at {:.0f} m. The result, ± {:.1f} m/µs, leans on the assumed {:.1f} m/µs.</source>
      <translation>Die Spurengruppe löst die Eisgeschwindigkeit nicht auf: Ihre tiefste Reflexion liegt bei {:.0f} m. Das Ergebnis, ± {:.1f} m/µs, stützt sich auf die angenommenen {:.1f} m/µs.</translation>
    </message>
    <message>
      <source>The gather resolves the firn correction only to ± {:.1f} m. Deeper reflections or longer offsets are needed.</source>
      <translation>Die Spurengruppe löst die Firnkorrektur nur auf ± {:.1f} m auf. Tiefere Reflexionen oder längere Offsets sind nötig.</translation>
    </message>
    <message>
      <source>The reflections at {} ns do not fit the firn column of the others, and were left out of it.</source>
      <translation>Die Reflexionen bei {} ns passen nicht zur Firnsäule der anderen und wurden dafür ausgelassen.</translation>
    </message>
    <message>
      <source>The fitted ice velocity is not that of dry ice. Check the offsets, or set {MEDIUM} to any.</source>
      <translation>Die angepasste Eisgeschwindigkeit ist nicht die von trockenem Eis. Prüfen Sie die Offsets, oder setzen Sie {MEDIUM} auf any.</translation>
    </message>
    <message>
      <source>The gather itself gives a dip of {:+.2f} ± {:.2f}°, against the stated {:+.2f}°, which was used. Check {DIP} and its sign, or leave it empty.</source>
      <translation>Die Spurengruppe selbst ergibt ein Fallen von {:+.2f} ± {:.2f}°, gegenüber den angegebenen {:+.2f}°, die verwendet wurden. Prüfen Sie {DIP} und das Vorzeichen, oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <source>Only the air wave was found, so there is no velocity model. Pick reflections on the report's spectra, and give their twtt_ns and velocity_m_us as {EDITED_PICKS}.</source>
      <translation>Nur die Luftwelle wurde gefunden, daher gibt es kein Geschwindigkeitsmodell. Picken Sie Reflexionen in den Spektren des Berichts, und geben Sie deren twtt_ns und velocity_m_us als {EDITED_PICKS} an.</translation>
    </message>
    <message>
      <source>{} of {} Dix interval velocities are non-physical, and are flagged.</source>
      <translation>{} von {} Intervallgeschwindigkeiten nach Dix sind unphysikalisch und markiert.</translation>
    </message>
    <message>
      <source>The air wave shows that the header's positions are half the offsets, so they were doubled.</source>
      <translation>Die Luftwelle zeigt, dass die Positionen im Dateikopf die halben Offsets sind, daher wurden sie verdoppelt.</translation>
    </message>
    <message>
      <source>The offsets span {:.2f} m by the air wave, and {} by the header. The air wave's was used; set {OFFSET_STEP} if you know it.</source>
      <translation>Die Offsets umfassen nach der Luftwelle {:.2f} m und nach dem Dateikopf {}. Der Wert der Luftwelle wurde verwendet; setzen Sie {OFFSET_STEP}, wenn Sie den Wert kennen.</translation>
    </message>
    <message>
      <source>No air wave was found, so offsets and time zero could not be checked against it.</source>
      <translation>Es wurde keine Luftwelle gefunden, daher ließen sich Offsets und Zeitnullpunkt nicht an ihr prüfen.</translation>
    </message>
    <message>
      <source>With {OFFSET_STEP} as given, the air wave would travel at {:.0f} m/µs, not 300. Check the step.</source>
      <translation>Mit {OFFSET_STEP} wie angegeben liefe die Luftwelle mit {:.0f} m/µs statt 300. Prüfen Sie die Schrittweite.</translation>
    </message>
    <message>
      <source>it has no positions, and no air wave to measure them by. Set {OFFSET_STEP} and {FIRST_OFFSET}.</source>
      <translation>es gibt keine Positionen und keine Luftwelle, um sie zu messen. Setzen Sie {OFFSET_STEP} und {FIRST_OFFSET}.</translation>
    </message>
    <message>
      <source>the direct waves put the first offset at {:.1f} ± {:.1f} m</source>
      <translation>die direkten Wellen ergeben einen ersten Offset von {:.1f} ± {:.1f} m</translation>
    </message>
    <message>
      <source>first position, {:g} m, is</source>
      <translation>erste Position, {:g} m,</translation>
    </message>
    <message>
      <source>The {} no offset: {}. {:.2f} m was used{}. Set {FIRST_OFFSET} if you know it.</source>
      <translation>Kein Offset aus dem Dateikopf ({}): {}. {:.2f} m wurde verwendet{}. Setzen Sie {FIRST_OFFSET}, wenn Sie den Wert kennen.</translation>
    </message>
    <message>
      <source>The header's first offset is {:g} m, but {}. The header's was kept, and the errors widened. Set {FIRST_OFFSET} if you know it.</source>
      <translation>Der erste Offset im Dateikopf ist {:g} m, aber {}. Er wurde beibehalten, und die Fehler wurden erweitert. Setzen Sie {FIRST_OFFSET}, wenn Sie den Wert kennen.</translation>
    </message>
    <message>
      <source>{FIRST_OFFSET} is {:g} m, but {}.</source>
      <translation>{FIRST_OFFSET} ist {:g} m, aber {}.</translation>
    </message>
    <message>
      <source>, the antenna separation</source>
      <translation>, der Antennenabstand</translation>
    </message>
    <message>
      <source>A slower wave meets the air wave as if the first offset were {:.1f} m. The header's {:g} m was kept, since its time zero agrees, and that wave was taken for a shallow reflection. If it is the surface wave, set {FIRST_OFFSET}.</source>
      <translation>Eine langsamere Welle trifft die Luftwelle, als wäre der erste Offset {:.1f} m. Die {:g} m des Dateikopfs wurden beibehalten, da sein Zeitnullpunkt passt, und diese Welle gilt als flache Reflexion. Ist es die Bodenwelle, setzen Sie {FIRST_OFFSET}.</translation>
    </message>
    <message>
      <source>its first offset is unknown, and it has no direct wave to measure it by. Set {FIRST_OFFSET}.</source>
      <translation>der erste Offset ist unbekannt, und es gibt keine direkte Welle, um ihn zu messen. Setzen Sie {FIRST_OFFSET}.</translation>
    </message>
    <message>
      <source>'{}' is a straight line through time zero, so it is the surface wave.</source>
      <translation>'{}' ist eine Gerade durch den Zeitnullpunkt, also die Bodenwelle.</translation>
    </message>
    <message>
      <source>its air wave would travel at {:.0f} m/µs, not 300. Check the units, and that the offsets are between the antennas, not from their midpoint.</source>
      <translation>die Luftwelle liefe mit {:.0f} m/µs statt 300. Prüfen Sie die Einheiten, und ob die Offsets zwischen den Antennen gelten, nicht ab ihrer Mitte.</translation>
    </message>
    <message>
      <source>'{}' comes first and travels at the speed of light, so it is the air wave.</source>
      <translation>'{}' kommt zuerst und läuft mit Lichtgeschwindigkeit, ist also die Luftwelle.</translation>
    </message>
    <message>
      <source>its surface wave would travel at {:.3g} m/µs. Check the units of the offsets and the times.</source>
      <translation>die Bodenwelle liefe mit {:.3g} m/µs. Prüfen Sie die Einheiten der Offsets und der Zeiten.</translation>
    </message>
    <message>
      <source>The times of {} lie on no hyperbola, and were left out.</source>
      <translation>Die Zeiten von {} liegen auf keiner Hyperbel und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>no event has times at {} offsets or more. Pick more.</source>
      <translation>kein Ereignis hat Zeiten bei {} oder mehr Offsets. Picken Sie mehr.</translation>
    </message>
    <message>
      <source>{}: with times at fewer than {} offsets, left out.</source>
      <translation>{}: ausgelassen, da Zeiten bei weniger als {} Offsets vorliegen.</translation>
    </message>
    <message>
      <source>There is no air wave among the events, so time zero and its drift are unchecked.</source>
      <translation>Unter den Ereignissen ist keine Luftwelle, daher sind der Zeitnullpunkt und seine Drift ungeprüft.</translation>
    </message>
    <message>
      <source>it has no reflection and no surface wave. Check the events' names.</source>
      <translation>es gibt keine Reflexion und keine Bodenwelle. Prüfen Sie die Namen der Ereignisse.</translation>
    </message>
    <message>
      <source>its reflections would travel at {:.3g} m/µs. Check the units of the offsets and the times.</source>
      <translation>die Reflexionen liefen mit {:.3g} m/µs. Prüfen Sie die Einheiten der Offsets und der Zeiten.</translation>
    </message>
    <message>
      <source>{} was not dated: it {}.</source>
      <translation>{} wurde nicht datiert: Die Schicht {}.</translation>
    </message>
    <message>
      <source>No layer could be dated; the warnings say why. Check {LOCATION}, {MAX_DISTANCE} and the table's depths.</source>
      <translation>Keine Schicht ließ sich datieren; die Warnungen nennen den Grund. Prüfen Sie {LOCATION}, {MAX_DISTANCE} und die Tiefen der Tabelle.</translation>
    </message>
    <message>
      <source>{} dates no layer, and so checks none. The notes say why.</source>
      <translation>{} datiert keine Schicht und prüft daher keine. Die Hinweise nennen den Grund.</translation>
    </message>
    <message>
      <source>{} is {:.3g} ± {:.2g} years {} at {} than at {}. It may slip onto another layer between them, or an age scale may be off. Its age's error includes this.</source>
      <translation>{} weicht um {:.3g} ± {:.2g} Jahre ab ({}), bei {} gegenüber {}. Die Schicht springt dazwischen vielleicht auf eine andere, oder eine Altersskala stimmt nicht. Der Fehler ihres Alters enthält das.</translation>
    </message>
    <message>
      <source>has no {}pick within {:g} m of {}</source>
      <translation>hat keinen {}Pick im Umkreis von {:g} m um {}</translation>
    </message>
    <message>
      <source>lies at {:.1f} m, below the last date of {}</source>
      <translation>liegt bei {:.1f} m, unter dem letzten Datum von {}</translation>
    </message>
    <message>
      <source>At {:g} MHz the trace would have over {:,} samples. Check {FREQUENCY}, or shorten the log.</source>
      <translation>Bei {:g} MHz hätte die Spur über {:,} Abtastwerte. Prüfen Sie {FREQUENCY}, oder kürzen Sie das Messprofil.</translation>
    </message>
    <message>
      <source>The lines cross each other too often to be survey lines. The points may be in no order: give them a field 'line', and one 'trace' or 'distance_m'.</source>
      <translation>Die Linien kreuzen sich zu oft, um Messprofile zu sein. Die Punkte sind vielleicht ungeordnet: Geben Sie ihnen ein Feld 'line' und eines 'trace' oder 'distance_m'.</translation>
    </message>
    <message>
      <source>{} cannot be {!r}. Choose from: {}.</source>
      <translation>{} kann nicht {!r} sein. Wählen Sie aus: {}.</translation>
    </message>
    <message>
      <source>{} is {!r}, but must be from {:g} to {:g}. Check the unit.</source>
      <translation>{} ist {!r}, muss aber zwischen {:g} und {:g} liegen. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
      <source> (and {} more {}, with other numbers)</source>
      <translation> (und {} weitere {}, mit anderen Zahlen)</translation>
    </message>
    <message>
      <source> (and {} more {})</source>
      <translation> (und {} weitere {})</translation>
    </message>
    <message>
      <source>A velocity model ends at {:.3g} m with {:.0f} m/µs, as in firn or snow, and {} picks lie far below that. They may be much too deep. Measure the velocity further down, or use a firn correction.</source>
      <translation>Ein Geschwindigkeitsmodell endet bei {:.3g} m mit {:.0f} m/µs, wie in Firn oder Schnee, und {} Picks liegen weit darunter. Sie sind vielleicht viel zu tief. Messen Sie die Geschwindigkeit weiter hinab, oder nutzen Sie eine Firnkorrektur.</translation>
    </message>
    <message>
      <source>calibration needs two layers or more, each with a twtt_ns and a depth_m.</source>
      <translation>die Kalibrierung braucht zwei oder mehr Schichten, jede mit twtt_ns und depth_m.</translation>
    </message>
    <message>
      <source>the layers give {:.4g} m/µs, which is not ice. Check that times are two-way, and the units.</source>
      <translation>die Schichten ergeben {:.4g} m/µs, was kein Eis ist. Prüfen Sie, ob es Zweiwegzeiten sind, und die Einheiten.</translation>
    </message>
    <message>
      <source>Herron–Langway describes dry firn. Above about −15 °C, refrozen melt makes real firn denser, and the correction smaller, than it predicts.</source>
      <translation>Herron–Langway beschreibt trockenen Firn. Über etwa −15 °C macht wiedergefrorenes Schmelzwasser echten Firn dichter und die Korrektur kleiner als vorhergesagt.</translation>
    </message>
    <message>
      <source>{} of {} densities are impossible and were left out; the first is {:g} kg/m³ at {:g} m.</source>
      <translation>{} von {} Dichten sind unmöglich und wurden ausgelassen; die erste ist {:g} kg/m³ bei {:g} m.</translation>
    </message>
    <message>
      <source>{} densities exceed that of ice. They were taken as scatter: averaged over {:g} m with their neighbours, then limited to {:g} kg/m³.</source>
      <translation>{} Dichten übersteigen die von Eis. Sie gelten als Streuung: über {:g} m mit ihren Nachbarn gemittelt, dann auf {:g} kg/m³ begrenzt.</translation>
    </message>
    <message>
      <source>the log has firn down to {:g} m, which no glacier has. Are its depths in cm? Name the unit of the depth column.</source>
      <translation>das Dichteprofil hat Firn bis in {:g} m Tiefe, was kein Gletscher hat. Sind die Tiefen in cm? Nennen Sie die Einheit der Tiefenspalte.</translation>
    </message>
    <message>
      <source>The log was extended {} {:.1f} m with a densification curve fitted to it. That part holds {:.1f} m of air, and adds to the uncertainty.</source>
      <translation>Das Dichteprofil wurde mit einer daran angepassten Verdichtungskurve verlängert ({} {:.1f} m). Dieser Teil enthält {:.1f} m Luft und erhöht die Unsicherheit.</translation>
    </message>
    <message>
      <source>The velocity model has several sites, and not all have a position to interpolate between. Give each a {LOCATION} when making it, or select one site.</source>
      <translation>Das Geschwindigkeitsmodell hat mehrere Standorte, und nicht alle haben eine Position zum Interpolieren. Geben Sie jedem beim Erstellen {LOCATION}, oder wählen Sie einen Standort aus.</translation>
    </message>
    <message>
      <source>{} picks are earlier than the wave along the surface and got no depth. Check time zero and the antenna separation.</source>
      <translation>{} Picks liegen vor der Welle entlang der Oberfläche und erhielten keine Tiefe. Prüfen Sie den Zeitnullpunkt und den Antennenabstand.</translation>
    </message>
    <message>
      <source>There is no mixing law '{}'. Use {}.</source>
      <translation>Es gibt kein Mischungsgesetz '{}'. Verwenden Sie {}.</translation>
    </message>
    <message>
      <source>{} probes are beside a pick, and {} are needed. Check each layer's CRS, {HORIZON} and {MAX_DISTANCE}.</source>
      <translation>{} Sondenmessungen liegen neben einem Pick, und {} sind nötig. Prüfen Sie das KBS jedes Layers, {HORIZON} und {MAX_DISTANCE}.</translation>
    </message>
    <message>
      <source>{:g} ± {:.2g} m/µs is taken as dry snow or firn of {:.0f} kg/m³. To change that error, set {ICE_VELOCITY_SD}.</source>
      <translation>{:g} ± {:.2g} m/µs gilt als trockener Schnee oder Firn von {:.0f} kg/m³. Um diesen Fehler zu ändern, setzen Sie {ICE_VELOCITY_SD}.</translation>
    </message>
    <message>
      <source>{:.0f} m/µs is faster than even dry snow of {:g} kg/m³. Check both.</source>
      <translation>{:.0f} m/µs ist schneller als selbst trockener Schnee von {:g} kg/m³. Prüfen Sie beides.</translation>
    </message>
    <message>
      <source>{:.0f} m/µs gives the depths, and {:g} kg/m³ the mass. That is snow with {:.1f} % of water.</source>
      <translation>{:.0f} m/µs ergibt die Tiefen und {:g} kg/m³ die Masse. Das ist Schnee mit {:.1f} % Wasser.</translation>
    </message>
    <message>
      <source>{:g} ± {:.2g} m/µs is taken as debris, a rock glacier or wet snow. Its water equivalent needs a {SNOW_DENSITY}.</source>
      <translation>{:g} ± {:.2g} m/µs gilt als Schutt, Blockgletscher oder nasser Schnee. Das Wasseräquivalent braucht {SNOW_DENSITY}.</translation>
    </message>
    <message>
      <source>Dry snow of {:g} kg/m³ has {:.1f} m/µs.</source>
      <translation>Trockener Schnee von {:g} kg/m³ hat {:.1f} m/µs.</translation>
    </message>
    <message>
      <source>With no velocity model, the ice is taken as solid, at {:.2f} m/µs.</source>
      <translation>Ohne Geschwindigkeitsmodell gilt das Eis als massiv, mit {:.2f} m/µs.</translation>
    </message>
    <message>
      <source>The water equivalents take {:.0f} m/µs for {:.0f} kg/m³. If this is wet snow, they are far too high: give a pit's density with the velocity or the probes.</source>
      <translation>Die Wasseräquivalente nehmen {:.0f} m/µs für {:.0f} kg/m³. Ist es nasser Schnee, sind sie viel zu hoch: Geben Sie die Dichte eines Schneeschachts mit der Geschwindigkeit oder den Sondenmessungen an.</translation>
    </message>
    <message>
      <source>depth and travel time must both increase down a velocity model. Remove repeated rows, or give each site its own name in the field 'site'.</source>
      <translation>Tiefe und Laufzeit müssen in einem Geschwindigkeitsmodell beide nach unten zunehmen. Entfernen Sie wiederholte Zeilen, oder geben Sie jedem Standort im Feld 'site' einen eigenen Namen.</translation>
    </message>
    <message>
      <source>it is too short to track: it needs traces of several cycles.</source>
      <translation>zu kurz zum Verfolgen: Es braucht Spuren von mehreren Perioden.</translation>
    </message>
    <message>
      <source>{}: there is next to no relief on {}. That may be ringing or side lobes of the radar, not layers. Look at the radargram.</source>
      <translation>{}: {} hat fast kein Relief. Das können Klingeln oder Nebenkeulen des Radars sein statt Schichten. Sehen Sie sich das Radargramm an.</translation>
    </message>
    <message>
      <source>The lines fall into {} groups that do not cross, and each has its own layer names. To join two layers, give both lines a seed with one horizon name.</source>
      <translation>Die Profile zerfallen in {} Gruppen, die sich nicht kreuzen, und jede hat eigene Schichtnamen. Um zwei Schichten zu verbinden, geben Sie beiden Profilen einen Startpunkt mit demselben Horizontnamen.</translation>
    </message>
    <message>
      <source>{}: the seed of {} at trace {} is {:.0f} cycles from where its other seeds lead. Check them.</source>
      <translation>{}: Der Startpunkt von {} bei Spur {} liegt {:.0f} Perioden von dort entfernt, wohin die anderen Startpunkte führen. Prüfen Sie sie.</translation>
    </message>
    <message>
      <source>{}: only {} of the {} layers asked for are continuous enough to track.</source>
      <translation>{}: Nur {} der {} verlangten Schichten sind durchgehend genug zum Verfolgen.</translation>
    </message>
    <message>
      <source>The crossing of {} is a cycle off: the layers of {} lie {:+.3g} ns from the other's. They were joined by their pattern. Check both lines' time zero and positions.</source>
      <translation>Die Kreuzung von {} liegt um eine Periode daneben: Die Schichten von {} liegen {:+.3g} ns von denen des anderen Profils. Sie wurden nach ihrem Muster verbunden. Prüfen Sie Zeitnullpunkt und Positionen beider Profile.</translation>
    </message>
    <message>
      <source>The crossing of {} is a cycle off for {}. The miss was made up where the layers are least clear. Look there, and check any seeds.</source>
      <translation>Die Kreuzung von {} liegt für {} um eine Periode daneben. Das wurde dort ausgeglichen, wo die Schichten am undeutlichsten sind. Sehen Sie dort nach, und prüfen Sie etwaige Startpunkte.</translation>
    </message>
    <message>
      <source>fewer than two depths have a usable value. Check the columns and their units.</source>
      <translation>weniger als zwei Tiefen haben einen brauchbaren Wert. Prüfen Sie die Spalten und ihre Einheiten.</translation>
    </message>
    <message>
      <source>{}: its header makes it {:.1f} m long, and its GPS {:.1f} m. The {}'s distances were used. For the others, set {DISTANCES} to {}.</source>
      <translation>{}: Nach dem Dateikopf ist es {:.1f} m lang und nach dem GPS {:.1f} m. Verwendet wurden die Distanzen von: {}. Für die anderen setzen Sie {DISTANCES} auf {}.</translation>
    </message>
    <message>
      <source>{}: {}, so its distances were not used. Set {TRACE_SPACING} or {POSITIONS}.</source>
      <translation>{}: {}, daher wurden die Distanzen nicht verwendet. Setzen Sie {TRACE_SPACING} oder {POSITIONS}.</translation>
    </message>
    <message>
      <source>its positions give it no length. Leave {DISTANCES} at auto.</source>
      <translation>die Positionen ergeben keine Länge. Lassen Sie {DISTANCES} auf auto.</translation>
    </message>
    <message>
      <source>{}: its GPS leaps {:.0f} m, first at trace {}, as after freezing. Check the positions before that.</source>
      <translation>{}: Das GPS springt um {:.0f} m, zuerst bei Spur {}, wie nach einem Einfrieren. Prüfen Sie die Positionen davor.</translation>
    </message>
    <message>
      <source>its traces would be {:.4g} m, or {:.0f} wavelengths, apart</source>
      <translation>die Spuren lägen {:.4g} m oder {:.0f} Wellenlängen auseinander</translation>
    </message>
    <message>
      <source>{}: {}. Check its positions, its clock and its frequency.</source>
      <translation>{}: {}. Prüfen Sie die Positionen, die Uhr und die Frequenz.</translation>
    </message>
    <message>
      <source>it would have moved at {:.0f} m/s</source>
      <translation>es hätte sich mit {:.0f} m/s bewegt</translation>
    </message>
    <message>
      <source>it has no distances. Set {UNIT} to trace.</source>
      <translation>es hat keine Distanzen. Setzen Sie {UNIT} auf trace.</translation>
    </message>
    <message>
      <source>nothing of its {} traces and {:.1f} m would be left. Check where it is cut.</source>
      <translation>von den {} Spuren und {:.1f} m bliebe nichts. Prüfen Sie, wo geschnitten wird.</translation>
    </message>
    <message>
      <source>it has no positions to find turns by. Import it with {POSITIONS}.</source>
      <translation>es hat keine Positionen, um Wenden zu finden. Importieren Sie es mit {POSITIONS}.</translation>
    </message>
    <message>
      <source>{} and {} differ in {}, and cannot be joined. Choose like lines with {LINES}.</source>
      <translation>{} und {} unterscheiden sich in {} und lassen sich nicht verbinden. Wählen Sie mit {LINES} gleichartige Profile.</translation>
    </message>
    <message>
      <source>{} begins {:.0f} m from the end of {}. If one was walked the other way, reverse it first.</source>
      <translation>{} beginnt {:.0f} m vom Ende von {}. Wurde eines in Gegenrichtung gemessen, kehren Sie es zuerst um.</translation>
    </message>
    <message>
      <source>{}: {} traces hold no signal, and were left out: {}.</source>
      <translation>{}: {} Spuren enthalten kein Signal und wurden ausgelassen: {}.</translation>
    </message>
    <message>
      <source>{}: time zero moves from {:+.2f} to {:+.2f} ns along the line, by up to {:.2f} ns from one trace to the next. Each trace was set by its own direct wave.</source>
      <translation>{}: Der Zeitnullpunkt wandert entlang des Profils von {:+.2f} bis {:+.2f} ns, von einer Spur zur nächsten um bis zu {:.2f} ns. Jede Spur wurde nach ihrer eigenen direkten Welle ausgerichtet.</translation>
    </message>
    <message>
      <source>{} of its traces hold a signal. Check the file, or leave it out.</source>
      <translation>{} seiner Spuren enthalten ein Signal. Prüfen Sie die Datei, oder lassen Sie sie weg.</translation>
    </message>
    <message>
      <source>{}: heights are now the DEM's. Its own were {:+.1f} m from those.</source>
      <translation>{}: Die Höhen sind jetzt die des DHM. Die eigenen lagen {:+.1f} m davon.</translation>
    </message>
    <message>
      <source>{} has no heights or no distances, so nothing was smoothed.</source>
      <translation>{} hat keine Höhen oder keine Distanzen, daher wurde nichts geglättet.</translation>
    </message>
    <message>
      <source>no trace of it lies on the DEM. Check its positions and the DEM's CRS.</source>
      <translation>keine Spur liegt auf dem DHM. Prüfen Sie die Positionen und das KBS des DHM.</translation>
    </message>
    <message>
      <source>it was flown, so the DEM is not its height. Give the DEM to {depth_convert}.</source>
      <translation>es wurde geflogen, also ist das DHM nicht seine Höhe. Geben Sie das DHM an {depth_convert}.</translation>
    </message>
    <message>
      <source>{}: {} traces are off the DEM. They keep their own heights, shifted by {:+.1f} m to meet it.</source>
      <translation>{}: {} Spuren liegen außerhalb des DHM. Sie behalten ihre eigenen Höhen, zum Anschluss um {:+.1f} m verschoben.</translation>
    </message>
    <message>
      <source>A hyperbola needs a line on the ground that has distances and a time zero, and is not migrated. Preview it without migration.</source>
      <translation>Eine Hyperbel braucht ein Profil am Boden, das Distanzen und einen Zeitnullpunkt hat und nicht migriert ist. Zeigen Sie die Vorschau ohne Migration.</translation>
    </message>
    <message>
      <source>No hyperbola fits. Drag from its apex down along one of its limbs.</source>
      <translation>Keine Hyperbel passt. Ziehen Sie von ihrem Scheitel entlang eines Astes nach unten.</translation>
    </message>
    <message>
      <source>Too few traces lie under the curve. Drag further along its limb.</source>
      <translation>Zu wenige Spuren liegen unter der Kurve. Ziehen Sie weiter entlang ihres Astes.</translation>
    </message>
    <message>
      <source>{}: there is no valid position fix, so the line has no positions.</source>
      <translation>{}: Es gibt keine gültige Ortung, daher hat das Profil keine Positionen.</translation>
    </message>
    <message>
      <source>{}: {} of {} position fixes jump off the track and were left out.</source>
      <translation>{}: {} von {} Ortungen springen vom Weg ab und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>{}: {} heights such as {:g} m were left out.</source>
      <translation>{}: {} Höhen wie {:g} m wurden ausgelassen.</translation>
    </message>
    <message>
      <source>{}: {} of {} traces lie beyond the fixes and have no position.</source>
      <translation>{}: {} von {} Spuren liegen jenseits der Ortungen und haben keine Position.</translation>
    </message>
    <message>
      <source>the path given for it has no length. Draw it from start to end.</source>
      <translation>der dafür angegebene Weg hat keine Länge. Zeichnen Sie ihn vom Anfang zum Ende.</translation>
    </message>
    <message>
      <source>{}: {:.1f} m of line were spread along a path of {:.1f} m.</source>
      <translation>{}: {:.1f} m Profil wurden über einen Weg von {:.1f} m verteilt.</translation>
    </message>
    <message>
      <source>{}: with no odometer, traces were spread evenly along the path.</source>
      <translation>{}: Ohne Messrad wurden die Spuren gleichmäßig über den Weg verteilt.</translation>
    </message>
    <message>
      <source>its time axis is too uneven to resample. Export it with even samples.</source>
      <translation>die Zeitachse ist zu ungleichmäßig zum Neuabtasten. Exportieren Sie mit gleichmäßiger Abtastung.</translation>
    </message>
    <message>
      <source>a time zero of {:g} ns is outside its record. Check {TIME_ZERO_AT} and the antenna separation.</source>
      <translation>ein Zeitnullpunkt von {:g} ns liegt außerhalb der Aufzeichnung. Prüfen Sie {TIME_ZERO_AT} und den Antennenabstand.</translation>
    </message>
    <message>
      <source>the band {:g}–{:g} MHz is empty, or above the {:g} MHz that its samples can hold. Set {LOW_CUT} and {HIGH_CUT}.</source>
      <translation>das Band {:g}–{:g} MHz ist leer oder liegt über den {:g} MHz, die die Abtastung fasst. Setzen Sie {LOW_CUT} und {HIGH_CUT}.</translation>
    </message>
    <message>
      <source>a spacing of {:g} m would turn its {} traces into {}. Check {TRACE_SPACING} and the line's positions.</source>
      <translation>ein Abstand von {:g} m würde aus {} Spuren {} machen. Prüfen Sie {TRACE_SPACING} und die Positionen des Profils.</translation>
    </message>
    <message>
      <source>{}: {} traces with no distance, or between two fixes across a pause, were left out by even spacing.</source>
      <translation>{}: {} Spuren ohne Distanz, oder zwischen zwei Ortungen über eine Pause hinweg, wurden beim Angleichen der Abstände ausgelassen.</translation>
    </message>
    <message>
      <source>{}: time zero is set at {:g} ns, but its direct wave puts it at {:.1f} ns. {TIME_ZERO_AT} holds for every line of a run.</source>
      <translation>{}: Der Zeitnullpunkt ist auf {:g} ns gesetzt, aber die direkte Welle ergibt {:.1f} ns. {TIME_ZERO_AT} gilt für jedes Profil eines Laufs.</translation>
    </message>
    <message>
      <source>{}: no direct wave was found, so the file's time zero was kept. Set {TIME_ZERO_AT} if you know it.</source>
      <translation>{0}: Es wurde keine direkte Welle gefunden; der Zeitnullpunkt der Datei bleibt. Setzen Sie {TIME_ZERO_AT}, wenn Sie ihn kennen.</translation>
    </message>
    <message>
      <source>{}: its amplitudes need a row for each trace. Reshape them.</source>
      <translation>{}: Die Amplituden brauchen eine Zeile je Spur. Formen Sie sie um.</translation>
    </message>
    <message>
      <source>{}: {} samples are not numbers, and were set to zero.</source>
      <translation>{}: {} Abtastwerte sind keine Zahlen und wurden auf null gesetzt.</translation>
    </message>
    <message>
      <source>there is no whole trace in it. Copy the file again.</source>
      <translation>enthält keine vollständige Spur. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>its time axis does not increase or fit its traces. Check the header.</source>
      <translation>die Zeitachse steigt nicht oder passt nicht zu den Spuren. Prüfen Sie den Dateikopf.</translation>
    </message>
    <message>
      <source>its positions do not match its traces in number. Export it again.</source>
      <translation>die Zahl der Positionen passt nicht zu der der Spuren. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <source>{}: {} was done before and is not repeated.</source>
      <translation>{}: {} wurde schon ausgeführt und wird nicht wiederholt.</translation>
    </message>
    <message>
      <source>{} was not migrated, so dipping echoes lie too shallow. Migration needs {}.</source>
      <translation>{} wurde nicht migriert, daher liegen geneigte Echos zu flach. Die Migration braucht {}.</translation>
    </message>
    <message>
      <source>{} cannot be {!r}. Give True or False.</source>
      <translation>{} kann nicht {!r} sein. Geben Sie True oder False an.</translation>
    </message>
    <message>
      <source>distances: import the line with {POSITIONS}</source>
      <translation>Distanzen: Importieren Sie das Profil mit {POSITIONS}</translation>
    </message>
    <message>
      <source>{} has no elevations. Show it in time or depth.</source>
      <translation>{} hat keine Höhen. Zeigen Sie es in Zeit oder Tiefe.</translation>
    </message>
    <message>
      <source>{} runs from {:.5g} to {:.5g} on the axis of {}, outside {TOP} and {BOTTOM}. They are in ns for time, and else in m.</source>
      <translation>{} reicht von {:.5g} bis {:.5g} auf der Achse {}, außerhalb von {TOP} und {BOTTOM}. Diese sind für die Zeit in ns und sonst in m.</translation>
    </message>
    <message>
      <source>Check that it is this line's track, and how it is matched.</source>
      <translation>Prüfen Sie, ob es der Track dieses Profils ist, und wie er zugeordnet wird.</translation>
    </message>
    <message>
      <source>{}: the track puts it {:.0f} m from where its own GPS does. {}</source>
      <translation>{}: Der Track verortet es {:.0f} m von dort, wo sein eigenes GPS es sieht. {}</translation>
    </message>
    <message>
      <source>its traces have no times. Match the positions by trace or distance.</source>
      <translation>die Spuren haben keine Zeiten. Ordnen Sie die Positionen nach Spur oder Distanz zu.</translation>
    </message>
    <message>
      <source>the track starts {:+.0f} s after the line and does not overlap it. If the radar's clock was on local time or wrong, set {CLOCK_OFFSET}.</source>
      <translation>der Track beginnt {:+.0f} s nach dem Profil und überlappt es nicht. Lief die Uhr des Radars auf Ortszeit oder falsch, setzen Sie {CLOCK_OFFSET}.</translation>
    </message>
    <message>
      <source>its clock has no date, and the track runs at that time on {} days. Give the track of its own day.</source>
      <translation>die Uhr hat kein Datum, und der Track läuft zu dieser Zeit an {} Tagen. Geben Sie den Track des richtigen Tages an.</translation>
    </message>
    <message>
      <source>They agree with a {CLOCK_OFFSET} of {:.0f}.</source>
      <translation>Sie stimmen überein, wenn {CLOCK_OFFSET} {:.0f} ist.</translation>
    </message>
    <message>
      <source>the track is in two places at once, as if of two days or two receivers. Give it a column of dates, or keep one of them.</source>
      <translation>der Track ist an zwei Orten zugleich, wie von zwei Tagen oder zwei Empfängern. Geben Sie ihm eine Datumsspalte, oder behalten Sie nur einen.</translation>
    </message>
    <message>
      <source>it has reflections on {} geophones, and three are needed</source>
      <translation>er hat Reflexionen auf {} Geophonen, und drei sind nötig</translation>
    </message>
    <message>
      <source>its geophones stand in fewer than three places</source>
      <translation>seine Geophone stehen an weniger als drei Orten</translation>
    </message>
    <message>
      <source>no reflector explains its times, which are earlier than the direct wave's</source>
      <translation>kein Reflektor erklärt seine Zeiten, die vor denen der direkten Welle liegen</translation>
    </message>
    <message>
      <source>no reflector explains its times, which differ by more than a wave from below can</source>
      <translation>kein Reflektor erklärt seine Zeiten, die sich stärker unterscheiden, als eine Welle von unten es kann</translation>
    </message>
    <message>
      <source>its image point lies above the surface, so the echo is not from the bed</source>
      <translation>sein Spiegelpunkt liegt über der Oberfläche, also kommt das Echo nicht vom Bett</translation>
    </message>
    <message>
      <source>no reflector explains its times once the firn's delay is taken off</source>
      <translation>kein Reflektor erklärt seine Zeiten, wenn die Verzögerung im Firn abgezogen ist</translation>
    </message>
    <message>
      <source>no plane explains its times, nor those of any triangle of its geophones</source>
      <translation>keine Ebene erklärt seine Zeiten, auch nicht die irgendeines Dreiecks seiner Geophone</translation>
    </message>
    <message>
      <source>The direct waves are late, as under firn, and there is no {FIRN} profile. A usual one was fitted to them, which takes {:.0f} m off the depths. If the ice is bare, set {TRIGGER_DELAY}.</source>
      <translation>Die direkten Wellen kommen spät, wie unter Firn, und {FIRN} fehlt. Ein übliches Profil wurde an sie angepasst, das {:.0f} m von den Tiefen abzieht. Ist das Eis blank, setzen Sie {TRIGGER_DELAY}.</translation>
    </message>
    <message>
      <source>The direct waves give {:.0f} ± {:.0f} m/s</source>
      <translation>Die direkten Wellen ergeben {:.0f} ± {:.0f} m/s</translation>
    </message>
    <message>
      <source>{}. For the firn, {:.0f} m/s were added.</source>
      <translation>{}. Für den Firn wurden {:.0f} m/s addiert.</translation>
    </message>
    <message>
      <source>{}, which is not the velocity of the ice.</source>
      <translation>{}, was nicht die Geschwindigkeit des Eises ist.</translation>
    </message>
    <message>
      <source>{VELOCITY} is {:g} m/s; ice has 3600 to 3900.</source>
      <translation>{VELOCITY} ist {:g} m/s; Eis hat 3600 bis 3900.</translation>
    </message>
    <message>
      <source>The {FIRN} profile reaches {:.0f} m/s, which no ice has. Cut it above the bed.</source>
      <translation>{FIRN} erreicht {:.0f} m/s, was kein Eis hat. Schneiden Sie das Profil über dem Bett ab.</translation>
    </message>
    <message>
      <source>The velocity in ice is the firn profile's deepest: {:.0f} m/s.</source>
      <translation>Die Geschwindigkeit im Eis ist die tiefste des Firnprofils: {:.0f} m/s.</translation>
    </message>
    <message>
      <source>The first breaks at offsets of {} m stand out and were left out.</source>
      <translation>Die Ersteinsätze bei Offsets von {} m fallen heraus und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>the trigger delay is longer than its first breaks. Check {TRIGGER_DELAY}.</source>
      <translation>die Triggerverzögerung ist länger als die Ersteinsätze. Prüfen Sie {TRIGGER_DELAY}.</translation>
    </message>
    <message>
      <source>refraction needs first breaks at {} different offsets or more.</source>
      <translation>die Refraktion braucht Ersteinsätze bei {} oder mehr verschiedenen Offsets.</translation>
    </message>
    <message>
      <source>the first breaks give {:.3g} m/s. Check that offsets are in m and times in ms.</source>
      <translation>die Ersteinsätze ergeben {:.3g} m/s. Prüfen Sie, ob die Offsets in m und die Zeiten in ms sind.</translation>
    </message>
    <message>
      <source>The profile reaches {:.0f} m/s, which is faster than ice. There are too few first breaks to tell the bed's from the others.</source>
      <translation>Das Profil erreicht {:.0f} m/s, schneller als Eis. Es gibt zu wenige Ersteinsätze, um die des Betts von den anderen zu trennen.</translation>
    </message>
    <message>
      <source>The nearest offset is {:.0f} m, so velocities in the top {:.0f} m are a guess.</source>
      <translation>Der nächste Offset ist {:.0f} m, daher sind die Geschwindigkeiten in den obersten {:.0f} m geraten.</translation>
    </message>
    <message>
      <source>Shots {} were fired in one place, and were stacked.</source>
      <translation>Die Schüsse {} fielen am selben Ort und wurden gestapelt.</translation>
    </message>
    <message>
      <source>Shot {} has the positions of shot {} but another record, so they were not stacked. Check the positions.</source>
      <translation>Schuss {} hat die Positionen von Schuss {}, aber eine andere Aufzeichnung, daher wurden sie nicht gestapelt. Prüfen Sie die Positionen.</translation>
    </message>
    <message>
      <source>The first breaks put the shot {:+.1f} ± {:.1f} ms from the record's time zero, which is taken off its times. A thin cover of snow would look the same. Set {TRIGGER_DELAY} if you know it.</source>
      <translation>Nach den Ersteinsätzen fiel der Schuss {:+.1f} ± {:.1f} ms vom Zeitnullpunkt der Aufzeichnung, was von den Zeiten abgezogen wird. Eine dünne Schneedecke sähe genauso aus. Setzen Sie {TRIGGER_DELAY}, wenn Sie den Wert kennen.</translation>
    </message>
    <message>
      <source>The grid would have {:.0f} × {:.0f} cells; the limit is {:,}. Set a larger {CELL_SIZE} or a smaller {EXTENT}.</source>
      <translation>Das Gitter hätte {:.0f} × {:.0f} Zellen; die Grenze ist {:,}. Vergrößern Sie {CELL_SIZE}, oder verkleinern Sie {EXTENT}.</translation>
    </message>
    <message>
      <source>a surface needs values at {} different places or more. Check {FIELD}, {HORIZON} and the positions.</source>
      <translation>eine Fläche braucht Werte an {} oder mehr verschiedenen Orten. Prüfen Sie {FIELD}, {HORIZON} und die Positionen.</translation>
    </message>
    <message>
      <source>no cell of the grid is near a sounding. Check {EXTENT}, {OUTLINE}, {CELL_SIZE} and each layer's CRS.</source>
      <translation>keine Zelle des Gitters liegt nahe einer Sondierung. Prüfen Sie {EXTENT}, {OUTLINE}, {CELL_SIZE} und das KBS jedes Layers.</translation>
    </message>
    <message>
      <source>That would be over {} contour levels. Set a larger {CONTOUR_INTERVAL}.</source>
      <translation>Das wären über {} Isolinienstufen. Vergrößern Sie {CONTOUR_INTERVAL}.</translation>
    </message>
    <message>
      <source>In {:.0f} cells, {} crossed a better-known horizon by more than its error, and was moved onto it. Check both there.</source>
      <translation>In {:.0f} Zellen kreuzte {} einen besser bekannten Horizont um mehr als seinen Fehler und wurde auf ihn verschoben. Prüfen Sie dort beide.</translation>
    </message>
    <message>
      <source>No line has positions. Import the lines with {POSITIONS}.</source>
      <translation>Kein Profil hat Positionen. Importieren Sie die Profile mit {POSITIONS}.</translation>
    </message>
    <message>
      <source>DTW of {} × {} samples is past the limit of {:,} cells. Resample them.</source>
      <translation>DTW von {} × {} Proben überschreitet die Grenze von {:,} Zellen. Tasten Sie sie neu ab.</translation>
    </message>
    <message>
      <source>the log runs from {:.4g} to {:.4g} m and the radar from {:.4g} to {:.4g} m, and a tie needs {:.3g} m of both. Check the unit of the log's depths.</source>
      <translation>das Messprofil reicht von {:.4g} bis {:.4g} m und das Radar von {:.4g} bis {:.4g} m, und eine Anbindung braucht {:.3g} m von beiden. Prüfen Sie die Einheit der Tiefen des Messprofils.</translation>
    </message>
    <message>
      <source>The tie points cross each other, first at {:g} → {:g} m and {:g} → {:g} m. Both of their depths must increase together: remove one of the two.</source>
      <translation>Die Bindepunkte kreuzen sich, zuerst bei {:g} → {:g} m und {:g} → {:g} m. Beide Tiefen müssen gemeinsam zunehmen: Entfernen Sie einen der beiden.</translation>
    </message>
    <message>
      <source>A log is too short, too coarse or too even to tie: each needs about ten samples that vary, over lengths that are alike.</source>
      <translation>Ein Messprofil ist zu kurz, zu grob oder zu gleichförmig zum Anbinden: Jedes braucht etwa zehn schwankende Proben, über ähnliche Längen.</translation>
    </message>
    <message>
      <source>The logs do not overlap within the limits. Check their depths, raise {MAX_SHIFT}, or give a tie point.</source>
      <translation>Die Messprofile überlappen sich innerhalb der Grenzen nicht. Prüfen Sie ihre Tiefen, erhöhen Sie {MAX_SHIFT}, oder geben Sie einen Bindepunkt an.</translation>
    </message>
    <message>
      <source>The tie points cannot be met within the limits, with a stretch of {:.0f} %. Raise {MAX_STRETCH} or {MAX_SHIFT}, or check them.</source>
      <translation>Die Bindepunkte sind innerhalb der Grenzen mit einer Dehnung von {:.0f} % nicht erreichbar. Erhöhen Sie {MAX_STRETCH} oder {MAX_SHIFT}, oder prüfen Sie sie.</translation>
    </message>
    <message>
      <source>No warp keeps to the limits. Raise {MAX_STRETCH} or {MAX_SHIFT}, or check the tie points.</source>
      <translation>Keine Verzerrung hält die Grenzen ein. Erhöhen Sie {MAX_STRETCH} oder {MAX_SHIFT}, oder prüfen Sie die Bindepunkte.</translation>
    </message>
    <message>
      <source>it is too short to track: it needs traces that outlast the direct wave.</source>
      <translation>zu kurz zum Verfolgen: Es braucht Spuren, die länger dauern als die direkte Welle.</translation>
    </message>
    <message>
      <source>{} was taken as flown about {:.0f} m above the ice: {}. If it was not, set {PLATFORM} to ground.</source>
      <translation>{} gilt als etwa {:.0f} m über dem Eis geflogen: {}. Stimmt das nicht, setzen Sie {PLATFORM} auf ground.</translation>
    </message>
    <message>
      <source>its first echo follows the antenna's height</source>
      <translation>das erste Echo folgt der Höhe der Antenne</translation>
    </message>
    <message>
      <source>{} is taken as flown {:.0f} m up, as {PLATFORM} says. But that echo is faint, and does not follow the antenna's height. If the line was on the ground, its depths will be far too small: process flown lines on their own.</source>
      <translation>{} gilt als in {:.0f} m Höhe geflogen, wie {PLATFORM} sagt. Aber dieses Echo ist schwach und folgt nicht der Höhe der Antenne. War das Profil am Boden, werden seine Tiefen viel zu klein: Prozessieren Sie geflogene Profile für sich.</translation>
    </message>
    <message>
      <source>{}: on {} traces the file puts the surface at about {:.0f} ns, but its echo seems to be at {:.0f} ns. The file's was kept. To change it, give seeds named '{}'.</source>
      <translation>{}: Auf {} Spuren setzt die Datei die Oberfläche bei etwa {:.0f} ns an, aber ihr Echo scheint bei {:.0f} ns zu liegen. Der Wert der Datei blieb. Um ihn zu ändern, setzen Sie Startpunkte namens '{}'.</translation>
    </message>
    <message>
      <source>'{}' is no platform. Choose {}.</source>
      <translation>'{}' ist keine Plattform. Wählen Sie {}.</translation>
    </message>
    <message>
      <source>{} came as recorded from the {}, which {PLATFORM} overrules. If Firnline migrated it so, process the imported survey again.</source>
      <translation>{} kam mit der Plattform {}, was {PLATFORM} überstimmt. Hat Firnline es so migriert, prozessieren Sie die importierte Radarmessung erneut.</translation>
    </message>
    <message>
      <source>it holds power, and its first echo is as loud as the transmitted pulse</source>
      <translation>es enthält Leistung, und das erste Echo ist so stark wie der Sendepuls</translation>
    </message>
    <message>
      <source>its record starts in silence, most of the way to its first echo</source>
      <translation>seine Aufzeichnung beginnt in Stille, kurz vor dem ersten Echo</translation>
    </message>
    <message>
      <source>{} was taken as recorded on the ground, but has an echo as loud as the direct wave. If it was flown about {:.0f} m up, set {PLATFORM} to air.</source>
      <translation>{} gilt als am Boden aufgezeichnet, hat aber ein Echo, das so stark ist wie die direkte Welle. Wurde es in etwa {:.0f} m Höhe geflogen, setzen Sie {PLATFORM} auf air.</translation>
    </message>
    <message>
      <source>{}: the bed was not found; {:.0%} of the line has a confident pick. The record may end above it, or hold several reflectors that could be it. If you can see it, give seeds.</source>
      <translation>{0}: Das Bett wurde nicht gefunden; {1:.0%} des Profils hat einen sicheren Pick. Vielleicht endet die Aufzeichnung darüber, oder mehrere Reflektoren kommen in Frage. Wenn Sie es sehen, setzen Sie Stützpunkte.</translation>
    </message>
    <message>
      <source>{} is needed. {}</source>
      <translation>{} wird gebraucht. {}</translation>
    </message>
    <message>
      <source>{}: '{}' is no known reference system. Write it as EPSG:3413.</source>
      <translation>{}: '{}' ist kein bekanntes Bezugssystem. Schreiben Sie es als EPSG:3413.</translation>
    </message>
    <message>
      <source>{} is no place on Earth. Give its CRS too, as in 500000,7450000 [EPSG:32620].</source>
      <translation>{} ist kein Ort auf der Erde. Geben Sie auch das KBS an, etwa 500000,7450000 [EPSG:32620].</translation>
    </message>
    <message>
      <source>{} cannot use '{}'. {}</source>
      <translation>{} kann '{}' nicht verwenden. {}</translation>
    </message>
    <message>
      <source>{}: nothing is chosen. {}</source>
      <translation>{}: Nichts ist gewählt. {}</translation>
    </message>
    <message>
      <source>{}: {} does not exist. {}</source>
      <translation>{}: {} existiert nicht. {}</translation>
    </message>
    <message>
      <source>{} has no features, or none is selected. Check the layer and its filter.</source>
      <translation>{} hat keine Objekte, oder keines ist ausgewählt. Prüfen Sie den Layer und seinen Filter.</translation>
    </message>
    <message>
      <source>{}: cannot be opened as a layer for {}. Check that the file is whole.</source>
      <translation>{}: lässt sich nicht als Layer für {} öffnen. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
      <source>There is no {BEDROCK}. It needs the bed, its {OUTLINE} and a {DEM}.</source>
      <translation>{BEDROCK} fehlt. Dafür braucht es das Bett, {OUTLINE} und {DEM}.</translation>
    </message>
    <message>
      <source>There are no {OVERDEEPENINGS}. They need a map of the elevation of a glacier's bed.</source>
      <translation>{OVERDEEPENINGS} fehlen. Dafür braucht es eine Karte der Höhe eines Gletscherbetts.</translation>
    </message>
    <message>
      <source>The points have no surface heights, so there is no {ELEVATION}. Give a DEM.</source>
      <translation>Die Punkte haben keine Oberflächenhöhen, daher fehlt {ELEVATION}. Geben Sie ein DHM an.</translation>
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space, or use GeoPackage.</source>
      <translation>{}: lässt sich nicht schreiben ({}). Prüfen Sie den freien Speicher, oder nutzen Sie GeoPackage.</translation>
    </message>
    <message>
      <source>{}: '{}' has no file type. End it with .gpkg.</source>
      <translation>{}: '{}' hat keinen Dateityp. Lassen Sie den Namen auf .gpkg enden.</translation>
    </message>
    <message>
      <source>{}: this result has no positions, which a shapefile needs. Use .gpkg or .csv.</source>
      <translation>{}: Dieses Ergebnis hat keine Positionen, die ein Shapefile braucht. Verwenden Sie .gpkg oder .csv.</translation>
    </message>
    <message>
      <source>The radargrams are temporary, like the layer. If you make it permanent, they are copied beside it.</source>
      <translation>Die Radargramme sind temporär, wie der Layer. Machen Sie ihn dauerhaft, werden sie daneben kopiert.</translation>
    </message>
    <message>
      <source>Choose another output, or set {DISCARD_EDITS}.</source>
      <translation>Wählen Sie eine andere Ausgabe, oder setzen Sie {DISCARD_EDITS}.</translation>
    </message>
    <message>
      <source>Choose another output.</source>
      <translation>Wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
      <source>{}: not all rows could be written. Check the free space, or use GeoPackage.</source>
      <translation>{}: Nicht alle Zeilen ließen sich schreiben. Prüfen Sie den freien Speicher, oder nutzen Sie GeoPackage.</translation>
    </message>
    <message>
      <source>{} holds {} picks or erasures made by hand, which would be lost. {}</source>
      <translation>{} enthält {} von Hand gemachte Picks oder Löschungen, die verloren gingen. {}</translation>
    </message>
    <message>
      <source>The layer {} has unsaved edits, and would be replaced. Save or discard them, or choose another output.</source>
      <translation>Der Layer {} hat ungespeicherte Änderungen und würde ersetzt. Speichern oder verwerfen Sie sie, oder wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
      <source>{} and {} are both {}. Give each a name of its own.</source>
      <translation>{} und {} sind beide {}. Geben Sie jedem einen eigenen Namen.</translation>
    </message>
    <message>
      <source>{} is an input, and inputs are never changed. Choose another output name.</source>
      <translation>{} ist eine Eingabe, und Eingaben werden nie verändert. Wählen Sie einen anderen Ausgabenamen.</translation>
    </message>
    <message>
      <source>{} cannot be replaced ({}), so nothing was changed. Remove it from the project and close it in other programs, or choose another name.</source>
      <translation>{} lässt sich nicht ersetzen ({}), daher wurde nichts geändert. Entfernen Sie die Datei aus dem Projekt und schließen Sie sie in anderen Programmen, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>{} is a folder. Give the output a file name.</source>
      <translation>{} ist ein Ordner. Geben Sie der Ausgabe einen Dateinamen.</translation>
    </message>
    <message>
      <source>{} has no travel times. For layers, add their twtt_ns. For probes, give the {PICKS} beside them.</source>
      <translation>{} hat keine Laufzeiten. Für Schichten ergänzen Sie deren twtt_ns. Für Sondenmessungen geben Sie die {PICKS} daneben an.</translation>
    </message>
    <message>
      <source>{VELOCITY_MODEL} has several sites. Select the one at the core.</source>
      <translation>{VELOCITY_MODEL} hat mehrere Standorte. Wählen Sie den am Kern aus.</translation>
    </message>
    <message>
      <source>With no velocity model there is no firn correction: it is in the offset, and not in the output.</source>
      <translation>Ohne Geschwindigkeitsmodell gibt es keine Firnkorrektur: Sie steckt im Versatz und nicht in der Ausgabe.</translation>
    </message>
    <message>
      <source>The layer {} at {:g} m does not fit: it is {:+.1f} m off the others, and was left out.</source>
      <translation>Die Schicht {} bei {:g} m passt nicht: Sie weicht um {:+.1f} m von den anderen ab und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>Two layers leave nothing to check the fit by. Unless errors were given, each was taken as good to 1 m.</source>
      <translation>Zwei Schichten lassen nichts übrig, um die Anpassung zu prüfen. Sofern keine Fehler angegeben sind, gilt jede als auf 1 m genau.</translation>
    </message>
    <message>
      <source>{SITE} and {LOCATION} are for one gather, and there are {}. Leave them empty.</source>
      <translation>{SITE} und {LOCATION} gelten für eine Spurengruppe, und es sind {}. Lassen Sie die Felder leer.</translation>
    </message>
    <message>
      <source>A {} was given where {} is needed.</source>
      <translation>Angegeben wurde {}, gebraucht wird {}.</translation>
    </message>
    <message>
      <source>{} does not exist. Check the path.</source>
      <translation>{} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>The columns of {} differ in length. Even them out.</source>
      <translation>Die Spalten von {} sind verschieden lang. Gleichen Sie sie an.</translation>
    </message>
    <message>
      <source>{} is a map of {}, and cannot be {}. Choose another raster.</source>
      <translation>{} ist eine Karte von {} und taugt nicht als {}. Wählen Sie ein anderes Raster.</translation>
    </message>
    <message>
      <source>{} is no survey layer. Give it to {import_radar} first.</source>
      <translation>{} ist kein Layer einer Radarmessung. Geben Sie es zuerst an {import_radar}.</translation>
    </message>
    <message>
      <source>{} is {}, but must be from {:g} to {}. Check the unit.</source>
      <translation>{} ist {}, muss aber zwischen {:g} und {} liegen. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
      <source>{} must be an Ice, as in Ice(168.1, 0.5).</source>
      <translation>{} muss ein Ice sein, etwa Ice(168.1, 0.5).</translation>
    </message>
    <message>
      <source>{} is no place on Earth. Give a longitude and a latitude.</source>
      <translation>{} ist kein Ort auf der Erde. Geben Sie eine Länge und eine Breite an.</translation>
    </message>
    <message>
      <source>This needs {}: pip install {}</source>
      <translation>Das braucht {}: pip install {}</translation>
    </message>
    <message>
      <source>There is no '{}' to plot. Choose from: {}.</source>
      <translation>Es gibt kein '{}' zu zeichnen. Wählen Sie aus: {}.</translation>
    </message>
    <message>
      <source>{}: layers are saved as .csv. For others, use to_pandas().</source>
      <translation>{}: Layer werden als .csv gespeichert. Für anderes nutzen Sie to_pandas().</translation>
    </message>
    <message>
      <source>The radargram {} is missing. Keep its folder beside the survey layer's file, or import the line again.</source>
      <translation>Das Radargramm {0} fehlt. Lassen Sie seinen Ordner neben der Datei der Messung, oder importieren Sie das Profil neu.</translation>
    </message>
    <message>
      <source>{} is no radar survey: it has no field 'radargram'. Use the output of {import_radar}.</source>
      <translation>{0} ist keine Radarmessung: Das Feld 'radargram' fehlt. Nehmen Sie die Ausgabe von {import_radar}.</translation>
    </message>
    <message>
      <source>There are no radar lines. Give those of {import_radar}.</source>
      <translation>Es gibt keine Radarprofile. Geben Sie die aus {import_radar} an.</translation>
    </message>
    <message>
      <source>Two lines are called {}; the second is now {}.</source>
      <translation>Zwei Profile heißen {}; das zweite heißt jetzt {}.</translation>
    </message>
    <message>
      <source>There is nothing to draw. Give {SURFACES} or {BED_POINTS}.</source>
      <translation>Es gibt nichts zu zeichnen. Geben Sie {SURFACES} oder {BED_POINTS} an.</translation>
    </message>
    <message>
      <source>The lines of {} cross none of the data. Check them and each layer's CRS.</source>
      <translation>Die Linien von {} kreuzen keine der Daten. Prüfen Sie sie und das KBS jedes Layers.</translation>
    </message>
    <message>
      <source>Depths alone do not give the bed's slope. For that, give a {DEM}.</source>
      <translation>Tiefen allein ergeben die Neigung des Betts nicht. Geben Sie dafür {DEM} an.</translation>
    </message>
    <message>
      <source>No lines cross where both have picks, so there is nothing to compare or to level. Lines are told apart by the field 'line'.</source>
      <translation>Keine Profile kreuzen sich dort, wo beide Picks haben, daher gibt es nichts zu vergleichen oder anzugleichen. Profile werden am Feld 'line' unterschieden.</translation>
    </message>
    <message>
      <source>{} has no positions, so its lines cannot cross. Import them with {POSITIONS}.</source>
      <translation>{} hat keine Positionen, daher können sich die Profile nicht kreuzen. Importieren Sie sie mit {POSITIONS}.</translation>
    </message>
    <message>
      <source>Line {} stands out: its {} is {:+.3g} {} from the lines that it crosses.</source>
      <translation>Profil {} fällt auf: {} liegt dort {:+.3g} {} von den Profilen, die es kreuzt.</translation>
    </message>
    <message>
      <source>{} of {} samples are flagged '{}'.</source>
      <translation>{} von {} Proben sind mit '{}' markiert.</translation>
    </message>
    <message>
      <source>{} has been relocated, so its times no longer belong to its places. Convert the picks as tracked, and relocate those.</source>
      <translation>{} wurde verlagert, daher gehören die Zeiten nicht mehr zu den Orten. Rechnen Sie die Picks um, wie sie verfolgt wurden, und verlagern Sie diese.</translation>
    </message>
    <message>
      <source>Give a {VELOCITY_MODEL} or a {SNOW_DENSITY}, not both.</source>
      <translation>Geben Sie {VELOCITY_MODEL} oder {SNOW_DENSITY} an, nicht beides.</translation>
    </message>
    <message>
      <source>{VELOCITY_MODEL} has its own velocity in ice, so {ICE_VELOCITY} was not used.</source>
      <translation>{VELOCITY_MODEL} hat eine eigene Geschwindigkeit im Eis, daher wurde {ICE_VELOCITY} nicht verwendet.</translation>
    </message>
    <message>
      <source>{} has several sites. Select the one at the core.</source>
      <translation>{} hat mehrere Standorte. Wählen Sie den am Kern aus.</translation>
    </message>
    <message>
      <source>{}: '{}' is compared by {}.</source>
      <translation>{}: '{}' wird verglichen nach {}.</translation>
    </message>
    <message>
      <source>The tie is no better than chance (p = {:.2f}): unrelated logs match as well. It moves no depth. Give {TIE_POINTS} that you trust.</source>
      <translation>Die Anbindung ist nicht besser als Zufall (p = {:.2f}): Fremde Messprofile passen ebenso gut. Sie verschiebt keine Tiefe. Geben Sie {TIE_POINTS} an, denen Sie trauen.</translation>
    </message>
    <message>
      <source>The trace's phase was turned by {}° to match the reference's.</source>
      <translation>Die Phase der Spur wurde um {}° gedreht, passend zu der der Referenz.</translation>
    </message>
    <message>
      <source>The tie is hardly better than chance (p = {:.2f}). Check it at a known horizon.</source>
      <translation>Die Anbindung ist kaum besser als Zufall (p = {:.2f}). Prüfen Sie sie an einem bekannten Horizont.</translation>
    </message>
    <message>
      <source>No edit is chosen. Say where to trim or split, or set {REVERSE} or {JOIN}.</source>
      <translation>Keine Bearbeitung ist gewählt. Sagen Sie, wo gekürzt oder geteilt wird, oder setzen Sie {REVERSE} oder {JOIN}.</translation>
    </message>
    <message>
      <source>{JOIN} needs two lines or more, and no split in the same run.</source>
      <translation>{JOIN} braucht zwei oder mehr Profile, und kein Teilen im selben Lauf.</translation>
    </message>
    <message>
      <source>{}: {} traces, {:.1f} m.</source>
      <translation>{}: {} Spuren, {:.1f} m.</translation>
    </message>
    <message>
      <source>{}: the archives take CSV. End the name with .csv.</source>
      <translation>{}: Die Archive nehmen CSV. Lassen Sie den Namen auf .csv enden.</translation>
    </message>
    <message>
      <source>The table has no date, which the archive will ask for. Set {DATE}.</source>
      <translation>Die Tabelle hat kein Datum, nach dem das Archiv fragen wird. Setzen Sie {DATE}.</translation>
    </message>
    <message>
      <source>Bedmap expects heights above the ellipsoid, and these were written as they are.</source>
      <translation>Bedmap erwartet Höhen über dem Ellipsoid, und diese wurden unverändert geschrieben.</translation>
    </message>
    <message>
      <source>Written: {}.</source>
      <translation>Geschrieben: {}.</translation>
    </message>
    <message>
      <source>{DATE} cannot be '{}'. Write it as 2026-05-10.</source>
      <translation>{DATE} kann nicht '{}' sein. Schreiben Sie es als 2026-05-10.</translation>
    </message>
    <message>
      <source>Heights are written as they are. Set {HEIGHT_DATUM}, or tell the archive of it.</source>
      <translation>Die Höhen werden unverändert geschrieben. Setzen Sie {HEIGHT_DATUM}, oder nennen Sie den Bezug dem Archiv.</translation>
    </message>
    <message>
      <source>With no density log the ice is taken as bare. Under firn, depths will be about 10 m too small.</source>
      <translation>Ohne Dichteprofil gilt das Eis als blank. Unter Firn werden die Tiefen etwa 10 m zu klein.</translation>
    </message>
    <message>
      <source>Give either a log as {INPUT}, or maps of the climate.</source>
      <translation>Geben Sie entweder ein Dichteprofil als {INPUT} an oder Karten des Klimas.</translation>
    </message>
    <message>
      <source>Give a density log as {INPUT}, or both {TEMPERATURE} and {ACCUMULATION}. Where there is no firn, tick {BARE_ICE}.</source>
      <translation>Geben Sie ein Dichteprofil als {INPUT} an, oder sowohl {TEMPERATURE} als auch {ACCUMULATION}. Wo kein Firn liegt, kreuzen Sie {BARE_ICE} an.</translation>
    </message>
    <message>
      <source>'{}' is gridded as {}, on {} × {} cells of {:g} m.</source>
      <translation>'{}' wird als {} gerastert, auf {} × {} Zellen von {:g} m.</translation>
    </message>
    <message>
      <source>{MAP} must end with .pdf, .png or .svg.</source>
      <translation>{MAP} muss auf .pdf, .png oder .svg enden.</translation>
    </message>
    <message>
      <source>{} holds no picks. Choose tables or .mat files.</source>
      <translation>{} enthält keine Picks. Wählen Sie Tabellen oder .mat-Dateien.</translation>
    </message>
    <message>
      <source>{} holds no radar files. Choose the folder with the .DT1, .rd3, .DZT, .GPZ, .iprb, .sgy, .h5, .mat or .nc files.</source>
      <translation>{} enthält keine Radardateien. Wählen Sie den Ordner mit den Dateien .DT1, .rd3, .DZT, .GPZ, .iprb, .sgy, .h5, .mat oder .nc.</translation>
    </message>
    <message>
      <source>{CLOCK_OFFSET} and {TIME_SCALE} were not used: they apply to a track given as {POSITIONS}.</source>
      <translation>{CLOCK_OFFSET} und {TIME_SCALE} wurden nicht verwendet: Sie gelten für einen als {POSITIONS} angegebenen Track.</translation>
    </message>
    <message>
      <source>The first {} records are shown here. The output {PLOTS} has them all.</source>
      <translation>Hier stehen die ersten {} Aufzeichnungen. Die Ausgabe {PLOTS} enthält alle.</translation>
    </message>
    <message>
      <source>Give the only core's log as {LOG}.</source>
      <translation>Geben Sie das Messprofil des einzigen Kerns als {LOG} an.</translation>
    </message>
    <message>
      <source>The first breaks are from filtered records, and may be a cycle early. That is not in the errors. Pick the records as they were recorded.</source>
      <translation>Die Ersteinsätze stammen aus gefilterten Aufzeichnungen und sind vielleicht eine Periode zu früh. Das steckt nicht in den Fehlern. Picken Sie die ungefilterten Aufzeichnungen.</translation>
    </message>
    <message>
      <source>No first break comes from the bed. That needs offsets of over four times its depth.</source>
      <translation>Kein Ersteinsatz kommt vom Bett. Das braucht Offsets von mehr als dem Vierfachen seiner Tiefe.</translation>
    </message>
    <message>
      <source>The line was shot one way only, so the bed is assumed to be parallel to the surface. Its errors allow for a dip of {DIP_SD}.</source>
      <translation>Das Profil wurde nur einseitig geschossen, daher gilt das Bett als parallel zur Oberfläche. Seine Fehler lassen ein Fallen von {DIP_SD} zu.</translation>
    </message>
    <message>
      <source>{} has been relocated before. Use the picks as converted.</source>
      <translation>{} wurde schon verlagert. Verwenden Sie die Picks, wie sie umgerechnet wurden.</translation>
    </message>
    <message>
      <source>Relocated depths count from the surface, not from the core's zero. Do not date them.</source>
      <translation>Verlagerte Tiefen zählen ab der Oberfläche, nicht ab dem Nullpunkt des Kerns. Datieren Sie sie nicht.</translation>
    </message>
    <message>
      <source>{}: no pick has both a position and a depth. Run {depth_convert} first, on lines with GPS.</source>
      <translation>{}: Kein Pick hat sowohl eine Position als auch eine Tiefe. Führen Sie zuerst {depth_convert} aus, auf Profilen mit GPS.</translation>
    </message>
    <message>
      <source>{} already holds a survey. Choose a new folder.</source>
      <translation>{} enthält schon eine Messung. Wählen Sie einen neuen Ordner.</translation>
    </message>
    <message>
      <source>With no velocity model the firn is taken as solid ice, so the accumulation is too high.</source>
      <translation>Ohne Geschwindigkeitsmodell gilt der Firn als massives Eis, daher ist die Akkumulation zu hoch.</translation>
    </message>
    <message>
      <source>{} of {} picks are not on {FLOW_SPEED}, and are not judged by it.</source>
      <translation>{} von {} Picks liegen nicht auf {FLOW_SPEED} und werden nicht danach beurteilt.</translation>
    </message>
    <message>
      <source>With no bed picks, thinning by flow is not corrected, and the accumulation of deep layers is too low. Track the bed too, or set {ICE_THICKNESS}.</source>
      <translation>Ohne Picks des Betts wird die Ausdünnung durch das Fließen nicht korrigiert, und die Akkumulation tiefer Schichten ist zu niedrig. Verfolgen Sie auch das Bett, oder setzen Sie {ICE_THICKNESS}.</translation>
    </message>
    <message>
      <source>Ignoring thinning makes the accumulation up to {:.0%} too low, for {}. The field 'thinning' has that share.</source>
      <translation>Ohne Ausdünnung ist die Akkumulation um bis zu {:.0%} zu niedrig, für {}. Das Feld 'thinning' enthält diesen Anteil.</translation>
    </message>
    <message>
      <source>{} picks lie at or under the bed, and get no accumulation. Check both.</source>
      <translation>{} Picks liegen am oder unter dem Bett und erhalten keine Akkumulation. Prüfen Sie beides.</translation>
    </message>
    <message>
      <source>At {} picks the ice has come so far that their accumulation is not that of their place. They are flagged '{}'.</source>
      <translation>An {} Picks kommt das Eis von so weit her, dass ihre Akkumulation nicht die ihres Ortes ist. Sie sind mit '{}' markiert.</translation>
    </message>
    <message>
      <source>On {} cells, only the largest overdeepenings show. See {CELL_SIZE}.</source>
      <translation>Auf {} Zellen zeigen sich nur die größten Übertiefungen. Siehe {CELL_SIZE}.</translation>
    </message>
    <message>
      <source>Times with no error of their own were given {:.2g} ms.</source>
      <translation>Zeiten ohne eigenen Fehler erhielten {:.2g} ms.</translation>
    </message>
    <message>
      <source>The moveout of the reflections gives {:.0f} ± {:.0f} m/s</source>
      <translation>Der Moveout der Reflexionen ergibt {:.0f} ± {:.0f} m/s</translation>
    </message>
    <message>
      <source>Nothing measures the velocity in ice, so {:.0f} ± {:.0f} m/s was assumed. Set {VELOCITY} if you know it.</source>
      <translation>Nichts misst die Geschwindigkeit im Eis, daher wurden {:.0f} ± {:.0f} m/s angenommen. Setzen Sie {VELOCITY}, wenn Sie den Wert kennen.</translation>
    </message>
    <message>
      <source>Other spreads nearby gave the dip across the line of {} shots.</source>
      <translation>Andere Auslagen in der Nähe ergaben für {} Schüsse das Fallen quer zur Linie.</translation>
    </message>
    <message>
      <source>{} does not suit the geophones of shot {}. The field 'method' says what was used.</source>
      <translation>{} passt nicht zu den Geophonen von Schuss {}. Das Feld 'method' sagt, was verwendet wurde.</translation>
    </message>
    <message>
      <source>Shot {} was left out: {}.</source>
      <translation>Schuss {} wurde ausgelassen: {}.</translation>
    </message>
    <message>
      <source>No shot could be solved. {}</source>
      <translation>Kein Schuss ließ sich lösen. {}</translation>
    </message>
    <message>
      <source>{}, and {:.0f} was used. The bed may be curved.</source>
      <translation>{}, und {:.0f} wurde verwendet. Das Bett ist vielleicht gekrümmt.</translation>
    </message>
    <message>
      <source>{} The points are flagged '{}'.</source>
      <translation>{} Die Punkte sind mit '{}' markiert.</translation>
    </message>
    <message>
      <source>Shot {}: {}.</source>
      <translation>Schuss {}: {}.</translation>
    </message>
    <message>
      <source>{}. With what ice usually has, {:.0f} m/s was used.</source>
      <translation>{}. Zusammen mit dem, was Eis üblicherweise hat, wurden {:.0f} m/s verwendet.</translation>
    </message>
    <message>
      <source>The picks are converted as they were before: at {:.2f} m/µs, with {:.2f} m for the firn. The firn keeps its error too: {FIRN_SPREAD} needs a {VELOCITY_MODEL}.</source>
      <translation>Die Picks werden wie zuvor umgerechnet: mit {:.2f} m/µs und {:.2f} m für den Firn. Der Firn behält auch seinen Fehler: {FIRN_SPREAD} braucht {VELOCITY_MODEL}.</translation>
    </message>
    <message>
      <source>Picks lie up to {:.0f} km from where the firn is known. Their errors allow for its change over that way. A log or a climate from nearer by would be better.</source>
      <translation>Picks liegen bis zu {:.0f} km von dort, wo der Firn bekannt ist. Ihre Fehler lassen seine Änderung über diese Strecke zu. Ein Dichteprofil oder Klima aus größerer Nähe wäre besser.</translation>
    </message>
    <message>
      <source>{} had depths that were {:+.1f} m from these, and does not say how they were converted. If there is firn, give its {VELOCITY_MODEL}.</source>
      <translation>{} hatte Tiefen, die {:+.1f} m von diesen abwichen, und sagt nicht, wie sie umgerechnet wurden. Liegt Firn, geben Sie dafür {VELOCITY_MODEL} an.</translation>
    </message>
    <message>
      <source>{} of {} points are not on the DEM, and keep their own surface height if they have one.</source>
      <translation>{} von {} Punkten liegen nicht auf dem DHM und behalten ihre eigene Oberflächenhöhe, falls sie eine haben.</translation>
    </message>
    <message>
      <source>{} of {} picks are more likely wrong than right. They are flagged '{}', and are left out of grids.</source>
      <translation>{} von {} Picks sind eher falsch als richtig. Sie sind mit '{}' markiert und werden beim Rastern ausgelassen.</translation>
    </message>
    <message>
      <source>Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone.</source>
      <translation>Einige Picks haben kein twtt_sd_ns. Ihr depth_sd_m enthält nur den Fehler der Geschwindigkeit.</translation>
    </message>
    <message>
      <source>Depths are on the core's scale, whose zero lies {:.1f} m below the surface. Elevations allow for that.</source>
      <translation>Die Tiefen sind auf der Skala des Kerns, deren Nullpunkt {:.1f} m unter der Oberfläche liegt. Die Höhen berücksichtigen das.</translation>
    </message>
    <message>
      <source>The picks' ages and accumulation rest on their old depths. Date them again.</source>
      <translation>Alter und Akkumulation der Picks beruhen auf ihren alten Tiefen. Datieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>The velocity model has no position, so its firn is taken to be that of all picks.</source>
      <translation>Das Geschwindigkeitsmodell hat keine Position, daher gilt sein Firn für alle Picks.</translation>
    </message>
    <message>
      <source>{} had depths with a firn correction, which were {:+.1f} m from these. To keep it, leave {ICE_VELOCITY}, its error and the conditions unset.</source>
      <translation>{} hatte Tiefen mit einer Firnkorrektur, die {:+.1f} m von diesen abwichen. Um sie zu behalten, lassen Sie {ICE_VELOCITY}, deren Fehler und die Bedingungen leer.</translation>
    </message>
    <message>
      <source>With no {VELOCITY_MODEL}, the firn is taken as that of central Greenland. The offset is then only good to {:.0f} m, and depths in the firn may be off by as much.</source>
      <translation>Ohne {VELOCITY_MODEL} gilt der Firn Zentralgrönlands. Der Versatz ist dann nur auf {:.0f} m genau, und Tiefen im Firn können um ebenso viel abweichen.</translation>
    </message>
    <message>
      <source>{}: its densities give the firn's velocities.</source>
      <translation>{}: Die Dichten ergeben die Geschwindigkeiten des Firns.</translation>
    </message>
    <message>
      <source>{} has no confident pick of a layer on {} near its trace {}, so no layer is matched.</source>
      <translation>{} hat auf {} nahe der Spur {} keinen sicheren Pick einer Schicht, daher wird keine Schicht zugeordnet.</translation>
    </message>
    <message>
      <source>{}: the tie is no better than chance (p = {:.2g}, where {:g} is needed), and changes no depth. Check that the log is this site's, and that the radar shows layers over its depths.</source>
      <translation>{}: Die Anbindung ist nicht besser als Zufall (p = {:.2g}, nötig ist {:g}) und ändert keine Tiefe. Prüfen Sie, ob das Messprofil zu diesem Standort gehört und das Radar über seine Tiefen Schichten zeigt.</translation>
    </message>
    <message>
      <source>{}: no line passes within {:g} m of it; the nearest is {}, {:.0f} m away. Check {LOCATION}, or raise {MAX_DISTANCE}.</source>
      <translation>{}: Kein Profil führt innerhalb von {:g} m vorbei; das nächste ist {}, {:.0f} m entfernt. Prüfen Sie {LOCATION}, oder erhöhen Sie {MAX_DISTANCE}.</translation>
    </message>
    <message>
      <source>{} has no time zero, so the offset includes its delay. Run {process_radar}.</source>
      <translation>{} hat keinen Zeitnullpunkt, daher enthält der Versatz seine Verzögerung. Führen Sie {process_radar} aus.</translation>
    </message>
    <message>
      <source>its depths reach {:g} m, below any core.</source>
      <translation>die Tiefen reichen bis {:g} m, tiefer als jeder Kern.</translation>
    </message>
    <message>
      <source>{} does not vary.</source>
      <translation>{} schwankt nicht.</translation>
    </message>
    <message>
      <source>{}: the log hardly reaches the ice, whose velocity stays near the given one.</source>
      <translation>{}: Das Messprofil erreicht das Eis kaum, dessen Geschwindigkeit nahe der angegebenen bleibt.</translation>
    </message>
    <message>
      <source>it ties only if its depths are in {}.</source>
      <translation>es bindet nur an, wenn die Tiefen in {} sind.</translation>
    </message>
    <message>
      <source>{}: the tie gives {:.1f} m/µs, and the velocity model {:.1f}. The layers may lie otherwise at the core than under the line, or the radar's clock may be off.</source>
      <translation>{}: Die Anbindung ergibt {:.1f} m/µs und das Geschwindigkeitsmodell {:.1f}. Die Schichten liegen am Kern vielleicht anders als unter dem Profil, oder die Uhr des Radars geht falsch.</translation>
    </message>
    <message>
      <source>{} has no depth_m, twtt_ns or elevation_m to compare. Use {import_picks} first.</source>
      <translation>{} hat weder depth_m noch twtt_ns noch elevation_m zum Vergleichen. Nutzen Sie zuerst {import_picks}.</translation>
    </message>
    <message>
      <source>{}: the rows of line {} are in no order of travel, as after sorting by depth or latitude. Restore their order, or give them the fields 'line' and 'trace'.</source>
      <translation>{}: Die Zeilen von Profil {} stehen nicht in Wegreihenfolge, wie nach dem Sortieren nach Tiefe oder Breite. Stellen Sie ihre Reihenfolge wieder her, oder geben Sie ihnen die Felder 'line' und 'trace'.</translation>
    </message>
    <message>
      <source>The rows of line {} zigzag, and were put in order along it.</source>
      <translation>Die Zeilen von Profil {} laufen im Zickzack und wurden entlang des Profils geordnet.</translation>
    </message>
    <message>
      <source>{} crossings of {} are checked by no other, so their misfits were not levelled away. That needs a line to cross the others twice.</source>
      <translation>{} Kreuzungen von {} werden von keiner anderen geprüft, daher wurden ihre Abweichungen nicht ausgeglichen. Dafür muss ein Profil die anderen zweimal kreuzen.</translation>
    </message>
    <message>
      <source>the higher lines to the lower</source>
      <translation>den höheren Profilen zu den tieferen</translation>
    </message>
    <message>
      <source>From {}, the surface changes by {:+.1f} m at {} crossings. There the bed's elevations were compared, and not its depths.</source>
      <translation>Von {} ändert sich die Oberfläche um {:+.1f} m, an {} Kreuzungen. Dort wurden die Höhen des Betts verglichen, nicht seine Tiefen.</translation>
    </message>
    <message>
      <source>From {}, {} differs by {:+.1f} {} that the picks' heights do not explain. That was not levelled. Check each date's heights, their datum, and its velocity.</source>
      <translation>Von {} weicht {} um {:+.1f} {} ab, was die Höhen der Picks nicht erklären. Das wurde nicht ausgeglichen. Prüfen Sie für jeden Messtag die Höhen, deren Bezug und die Geschwindigkeit.</translation>
    </message>
    <message>
      <source>One core is given twice. Leave one of its tables out.</source>
      <translation>Ein Kern ist zweimal angegeben. Lassen Sie eine seiner Tabellen weg.</translation>
    </message>
    <message>
      <source>{} was converted without the tied {VELOCITY_MODEL}, so its depths are not the core's. Run {depth_convert} with it first.</source>
      <translation>{} wurde ohne das angebundene {VELOCITY_MODEL} umgerechnet, daher sind die Tiefen nicht die des Kerns. Führen Sie zuerst {depth_convert} damit aus.</translation>
    </message>
    <message>
      <source>{} has no layers, only the bed. Track them with {track_horizons}.</source>
      <translation>{} hat keine Schichten, nur das Bett. Verfolgen Sie sie mit {track_horizons}.</translation>
    </message>
    <message>
      <source>{} has no positions. Use picks from lines with GPS.</source>
      <translation>{} hat keine Positionen. Verwenden Sie Picks von Profilen mit GPS.</translation>
    </message>
    <message>
      <source>{} has the layers' ages. Leave {SECOND_AGES} out.</source>
      <translation>{} enthält die Alter der Schichten. Lassen Sie {SECOND_AGES} weg.</translation>
    </message>
    <message>
      <source>These hold no capacitances, and were left out: {}.</source>
      <translation>Diese enthalten keine Kapazitäten und wurden ausgelassen: {}.</translation>
    </message>
    <message>
      <source>Give {INPUT} or a bench's {SECTIONS}, not both.</source>
      <translation>Geben Sie {INPUT} oder {SECTIONS} einer Messbank an, nicht beides.</translation>
    </message>
    <message>
      <source>There is no log. Give one as {INPUT}, or a bench's {SECTIONS}.</source>
      <translation>Es gibt kein Messprofil. Geben Sie eines als {INPUT} an, oder {SECTIONS} einer Messbank.</translation>
    </message>
    <message>
      <source>The densities are {:+.0f} % from the density log's, which their errors do not explain. Check the calibration, any {EMPTY_CAPACITANCE}, and that both logs are of one core.</source>
      <translation>Die Dichten weichen um {:+.0f} % von denen des Dichteprofils ab, was ihre Fehler nicht erklären. Prüfen Sie die Kalibrierung, gegebenenfalls {EMPTY_CAPACITANCE}, und ob beide Profile vom selben Kern sind.</translation>
    </message>
    <message>
      <source>{} has no pick{} with a depth and a place on Earth. Run {depth_convert} first, on lines with GPS.</source>
      <translation>{} hat keinen Pick{} mit einer Tiefe und einem Ort auf der Erde. Führen Sie zuerst {depth_convert} aus, auf Profilen mit GPS.</translation>
    </message>
    <message>
      <source>{} picks{} have no depth or no position, and were left out.</source>
      <translation>{} Picks{} haben keine Tiefe oder keine Position und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>Depths are written from the surface, {:.1f} m above the core's zero.</source>
      <translation>Die Tiefen werden ab der Oberfläche geschrieben, {:.1f} m über dem Nullpunkt des Kerns.</translation>
    </message>
    <message>
      <source>Bedmap's header still lacks {}. Give them as {METADATA}.</source>
      <translation>In Bedmaps Dateikopf fehlen noch {}. Geben Sie sie als {METADATA} an.</translation>
    </message>
    <message>
      <source>Some layers have no age. To give them one, run {date_horizons} first.</source>
      <translation>Einige Schichten haben kein Alter. Um ihnen eines zu geben, führen Sie zuerst {date_horizons} aus.</translation>
    </message>
    <message>
      <source>This format has ages before 1950, and the picks' count from the survey. Set {DATE}.</source>
      <translation>Dieses Format hat Alter vor 1950, und die der Picks zählen ab der Messung. Setzen Sie {DATE}.</translation>
    </message>
    <message>
      <source>{} has no layers, only the bed. Choose another {FORMAT}.</source>
      <translation>{} hat keine Schichten, nur das Bett. Wählen Sie ein anderes {FORMAT}.</translation>
    </message>
    <message>
      <source>IsoInv needs the ice thickness, and {} has no bed. Track it too.</source>
      <translation>IsoInv braucht die Eisdicke, und {} hat kein Bett. Verfolgen Sie es ebenfalls.</translation>
    </message>
    <message>
      <source>{METADATA} has '{}', which is no key=value of Bedmap's. Its keys are: {}.</source>
      <translation>{METADATA} enthält '{}', was kein Schlüssel=Wert von Bedmap ist. Die Schlüssel sind: {}.</translation>
    </message>
    <message>
      <source>{}: solid ice is taken to have a permittivity of {:.2f}.</source>
      <translation>{}: Für massives Eis gilt eine Permittivität von {:.2f}.</translation>
    </message>
    <message>
      <source>its permittivities are near {:g}, and dry firn's are from 1 to 3.2.</source>
      <translation>die Permittivitäten liegen um {:g}, und die von trockenem Firn zwischen 1 und 3.2.</translation>
    </message>
    <message>
      <source>{} has no positions. Use lines or picks with GPS.</source>
      <translation>{} hat keine Positionen. Verwenden Sie Profile oder Picks mit GPS.</translation>
    </message>
    <message>
      <source>{} has no value along {LINES}. Check the CRS of both.</source>
      <translation>{} hat entlang von {LINES} keinen Wert. Prüfen Sie das KBS beider.</translation>
    </message>
    <message>
      <source>{} was read in kelvin.</source>
      <translation>{} wurde in Kelvin gelesen.</translation>
    </message>
    <message>
      <source>{} has values near {:g} along {LINES}, and firn needs {:g} to {:g}. Check its unit.</source>
      <translation>{} hat entlang von {LINES} Werte um {:g}, und Firn braucht {:g} bis {:g}. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
      <source>{} has no value from {:g} to {:g} along {:.0%} of {LINES}. The nearest firn is used there, which is wrong on bare ice.</source>
      <translation>{} hat keinen Wert von {:g} bis {:g} auf {:.0%} von {LINES}. Dort gilt der nächste Firn, was auf Blankeis falsch ist.</translation>
    </message>
    <message>
      <source>Maps of the climate need {LINES}, and both a temperature and an accumulation.</source>
      <translation>Karten des Klimas brauchen {LINES} und sowohl eine Temperatur als auch eine Akkumulation.</translation>
    </message>
    <message>
      <source>The two maps have no values at the same part of {LINES}. Check their CRS.</source>
      <translation>Die beiden Karten haben auf keinem gemeinsamen Teil von {LINES} Werte. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <source>Between {} sites, the maps' air content is missed by up to {:.1f} m. For more detail, give the lines in parts.</source>
      <translation>Zwischen {} Standorten wird der Luftgehalt der Karten um bis zu {:.1f} m verfehlt. Für mehr Einzelheiten geben Sie die Profile in Teilen an.</translation>
    </message>
    <message>
      <source>{} has values near {:.0f}, and was read in mm w.e./a, or kg/m² a year.</source>
      <translation>{} hat Werte um {:.0f} und wurde in mm w.e./a gelesen, also kg/m² im Jahr.</translation>
    </message>
    <message>
      <source>The site is the middle of the gather's GPS positions.</source>
      <translation>Der Standort ist die Mitte der GPS-Positionen der Spurengruppe.</translation>
    </message>
    <message>
      <source>The folder holds no radar file. Choose a gather, or a table of times.</source>
      <translation>Der Ordner enthält keine Radardatei. Wählen Sie eine Spurengruppe oder eine Tabelle mit Zeiten.</translation>
    </message>
    <message>
      <source>{}: with several gathers, each row's 'site' must name its own ({}), but some have '{}'. Fill in that column.</source>
      <translation>{}: Bei mehreren Spurengruppen muss 'site' in jeder Zeile die eigene nennen ({}), aber einige haben '{}'. Füllen Sie diese Spalte aus.</translation>
    </message>
    <message>
      <source>The water content is negative: the waves are faster than in dry ice, so there is air in it. If that is firn, set {MEDIUM} to firn, or deep picks will be too deep.</source>
      <translation>Der Wassergehalt ist negativ: Die Wellen sind schneller als in trockenem Eis, also enthält es Luft. Ist es Firn, setzen Sie {MEDIUM} auf firn, sonst werden tiefe Picks zu tief.</translation>
    </message>
    <message>
      <source>{} of the {} sites have no position. To convert depths with them, give them one, or select a single site.</source>
      <translation>{} der {} Standorte haben keine Position. Um mit ihnen Tiefen umzurechnen, geben Sie ihnen eine, oder wählen Sie einen einzelnen Standort aus.</translation>
    </message>
    <message>
      <source>{} holds several lines; {} was analysed. For another, import the file and choose its .nc.</source>
      <translation>{} enthält mehrere Profile; {} wurde ausgewertet. Für ein anderes importieren Sie die Datei und wählen Sie dessen .nc.</translation>
    </message>
    <message>
      <source>{EDITED_PICKS} has no row for this site, so it was picked automatically.</source>
      <translation>{EDITED_PICKS} hat keine Zeile für diesen Standort, daher wurde er automatisch gepickt.</translation>
    </message>
    <message>
      <source>{FIRST_OFFSET}, {OFFSET_STEP} and {EDITED_PICKS} are for recorded gathers. Leave them empty, and edit the table of times.</source>
      <translation>{FIRST_OFFSET}, {OFFSET_STEP} und {EDITED_PICKS} gelten für aufgezeichnete Spurengruppen. Lassen Sie sie leer, und bearbeiten Sie die Tabelle der Zeiten.</translation>
    </message>
    <message>
      <source>About a common midpoint a slight dip changes nothing, so {DIP} was not used.</source>
      <translation>Um einen gemeinsamen Mittelpunkt ändert ein leichtes Fallen nichts, daher wurde {DIP} nicht verwendet.</translation>
    </message>
    <message>
      <source>{EDITED_PICKS} are of the site '{}', and were used for '{}'. If that is another gather, the result is wrong: leave them out.</source>
      <translation>{EDITED_PICKS} gehören zum Standort '{}' und wurden für '{}' verwendet. Ist das eine andere Spurengruppe, ist das Ergebnis falsch: Lassen Sie sie weg.</translation>
    </message>
    <message>
      <source>Gather {}</source>
      <translation>Spurengruppe {}</translation>
    </message>
    <message>
      <source>Left out. {}</source>
      <translation>Ausgelassen. {}</translation>
    </message>
    <message>
      <source>{:.0%} of the outline is taken as a margin where the ice ends. Cross-validation gives the guide by shape{} a weight of {:.0%}.</source>
      <translation>{:.0%} des Umrisses gelten als Rand, an dem das Eis endet. Die Kreuzvalidierung gibt der Führung nach der Form{} ein Gewicht von {:.0%}.</translation>
    </message>
    <message>
      <source>Too few soundings lie within {} for it to guide the bed.</source>
      <translation>Zu wenige Sondierungen liegen in {}, als dass der Umriss das Bett leiten könnte.</translation>
    </message>
    <message>
      <source>There is nothing to grid. Give points as {INPUT}, or {BED_POINTS}.</source>
      <translation>Es gibt nichts zu rastern. Geben Sie Punkte als {INPUT} oder {BED_POINTS} an.</translation>
    </message>
    <message>
      <source>{} has no positions to grid. Import the lines again with {POSITIONS}.</source>
      <translation>{} hat keine Positionen zum Rastern. Importieren Sie die Profile erneut mit {POSITIONS}.</translation>
    </message>
    <message>
      <source>{CRS} must be projected, so that cells have a size in metres. Choose UTM or polar stereographic.</source>
      <translation>{CRS} muss projiziert sein, damit Zellen eine Größe in Metern haben. Wählen Sie UTM oder polarstereografisch.</translation>
    </message>
    <message>
      <source>{} has no polygon. Give the glacier's outline.</source>
      <translation>{} hat kein Polygon. Geben Sie den Umriss des Gletschers an.</translation>
    </message>
    <message>
      <source>{} crosses itself at {:.7g}, {:.7g}. Mend it there, or with QGIS's Fix geometries.</source>
      <translation>{} kreuzt sich selbst bei {:.7g}, {:.7g}. Berichtigen Sie es dort, oder mit „Geometrien reparieren“ in QGIS.</translation>
    </message>
    <message>
      <source>The depths are from {}, and were gridded as they are. If the surface has changed between those, give a {DEM} of one date, or grid each date alone.</source>
      <translation>Die Tiefen stammen von {} und wurden unverändert gerastert. Hat sich die Oberfläche dazwischen geändert, geben Sie {DEM} eines Datums an, oder rastern Sie jeden Messtag für sich.</translation>
    </message>
    <message>
      <source>The seismic points belong to the horizon '{}', and were not joined with {}. If that is the bed, rename it.</source>
      <translation>Die seismischen Punkte gehören zum Horizont '{}' und wurden nicht mit {} verbunden. Ist das das Bett, benennen Sie es um.</translation>
    </message>
    <message>
      <source>{} has no value of '{}' at any position. Check {FIELD}.</source>
      <translation>{} hat an keiner Position einen Wert für '{}'. Prüfen Sie {FIELD}.</translation>
    </message>
    <message>
      <source>{:.0%} of the volume is far from any sounding, and {:.0%} of it lies in cells that the map leaves blank.</source>
      <translation>{:.0%} des Volumens liegen fern jeder Sondierung, und {:.0%} davon in Zellen, die die Karte leer lässt.</translation>
    </message>
    <message>
      <source>{EXTENT} cuts the outline, so the volume and the totals are of a part of it.</source>
      <translation>{EXTENT} schneidet den Umriss, daher gelten das Volumen und die Summen für einen Teil davon.</translation>
    </message>
    <message>
      <source>Elevations are only guided by the outline if there is a DEM.</source>
      <translation>Höhen werden nur mit einem DHM vom Umriss geleitet.</translation>
    </message>
    <message>
      <source>The soundings of {} lie along one straight line, so this is a profile and has no volume. A map needs a second line.</source>
      <translation>Die Sondierungen von {} liegen auf einer Geraden, also ist dies ein Profil ohne Volumen. Eine Karte braucht ein zweites Profil.</translation>
    </message>
    <message>
      <source>Horizon {}</source>
      <translation>Horizont {}</translation>
    </message>
    <message>
      <source>The geoid's height is not known here.</source>
      <translation>Die Höhe des Geoids ist hier unbekannt.</translation>
    </message>
    <message>
      <source>{} The glacier may have changed, or the height datums differ. {} Set {HEIGHTS} to own if the glacier has changed; to to_sea_level or to_ellipsoid to convert the picks' heights to the DEM's datum; or to dem if they are wrong.</source>
      <translation>{} Der Gletscher hat sich vielleicht verändert, oder die Höhenbezüge unterscheiden sich. {} Setzen Sie {HEIGHTS} auf own, wenn sich der Gletscher verändert hat; auf to_sea_level oder to_ellipsoid, um die Höhen der Picks auf den Bezug des DHM umzurechnen; oder auf dem, wenn sie falsch sind.</translation>
    </message>
    <message>
      <source>The DEM lies {:+.1f} m from the surface of {}, mostly {:+.1f} to {:+.1f} m.</source>
      <translation>Das DHM liegt {:+.1f} m von der Oberfläche von {}, meist {:+.1f} bis {:+.1f} m.</translation>
    </message>
    <message>
      <source>{} does not give the geoid's height in metres at every pick. Choose another {GEOID}.</source>
      <translation>{} gibt nicht an jedem Pick die Höhe des Geoids in Metern an. Wählen Sie ein anderes {GEOID}.</translation>
    </message>
    <message>
      <source>PROJ has no geoid here, or {} has no CRS. Give a raster of the geoid as {GEOID}.</source>
      <translation>PROJ hat hier kein Geoid, oder {} hat kein KBS. Geben Sie ein Raster des Geoids als {GEOID} an.</translation>
    </message>
    <message>
      <source>The picks' heights were moved by {:+.1f} m.</source>
      <translation>Die Höhen der Picks wurden um {:+.1f} m verschoben.</translation>
    </message>
    <message>
      <source>{} is on that datum already, so nothing was converted.</source>
      <translation>{} hat diesen Bezug schon, daher wurde nichts umgerechnet.</translation>
    </message>
    <message>
      <source>The geoid and the ellipsoid are {:.0f} m apart here.</source>
      <translation>Geoid und Ellipsoid liegen hier {:.0f} m auseinander.</translation>
    </message>
    <message>
      <source>{} That is the geoid's height here, so it was taken as another height datum, and converted. If the glacier has changed by that much, set {HEIGHTS} to own.</source>
      <translation>{} Das ist hier die Höhe des Geoids, daher gilt es als anderer Höhenbezug und wurde umgerechnet. Hat sich der Gletscher um so viel verändert, setzen Sie {HEIGHTS} auf own.</translation>
    </message>
    <message>
      <source> It is the same everywhere, as a wrong height datum would be.</source>
      <translation> Es ist überall gleich, wie es ein falscher Höhenbezug wäre.</translation>
    </message>
    <message>
      <source>{} That was taken as a change of the glacier, so the bed stays where the picks put it.{} If their heights are wrong, set {HEIGHTS} to dem.</source>
      <translation>{} Das gilt als Veränderung des Gletschers, daher bleibt das Bett, wo die Picks es sehen.{} Sind ihre Höhen falsch, setzen Sie {HEIGHTS} auf dem.</translation>
    </message>
    <message>
      <source>{} With this {HEIGHTS}, that counts as a change of the glacier.</source>
      <translation>{} Mit diesem Wert für {HEIGHTS} zählt das als Veränderung des Gletschers.</translation>
    </message>
    <message>
      <source>{} The DEM's heights are used.</source>
      <translation>{} Die Höhen des DHM werden verwendet.</translation>
    </message>
    <message>
      <source>The bed's thickness and volume are as of the DEM.</source>
      <translation>Dicke und Volumen gelten für den Zeitpunkt des DHM.</translation>
    </message>
    <message>
      <source>{} No datum and no glacier explains that: one of them may be in feet, or unmeasured. The DEM's heights are used. If they are the wrong ones, leave the DEM out.</source>
      <translation>{} Kein Höhenbezug und kein Gletscher erklärt das: Eine der Höhen ist vielleicht in Fuß oder nicht gemessen. Die Höhen des DHM werden verwendet. Sind sie die falschen, lassen Sie das DHM weg.</translation>
    </message>
    <message>
      <source>The DEM lies below the bed at {} picks, where the ice was taken as gone.</source>
      <translation>Das DHM liegt an {} Picks unter dem Bett; dort gilt das Eis als verschwunden.</translation>
    </message>
    <message>
      <source>{AGES} cannot be '{}'. Give up to {} ages in years, above zero, as in 500, 11700.</source>
      <translation>{AGES} kann nicht '{}' sein. Geben Sie bis zu {} Alter in Jahren über null an, etwa 500, 11700.</translation>
    </message>
    <message>
      <source>{} has no confident picks of layers with a depth and one age each. Check them, and run {date_horizons}.</source>
      <translation>{} hat keine sicheren Picks von Schichten mit einer Tiefe und je einem Alter. Prüfen Sie sie, und führen Sie {date_horizons} aus.</translation>
    </message>
    <message>
      <source>{} picks cross a layer of another age. Check the tracking.</source>
      <translation>{} Picks kreuzen eine Schicht anderen Alters. Prüfen Sie die Verfolgung.</translation>
    </message>
    <message>
      <source>The picks carry no core's scale, so depth is taken as a smooth curve of age.</source>
      <translation>Die Picks tragen keine Skala eines Kerns, daher gilt die Tiefe als glatte Kurve des Alters.</translation>
    </message>
    <message>
      <source>The oldest dated layer is of {:.6g} years, so there is no depth for {}.</source>
      <translation>Die älteste datierte Schicht hat {:.6g} Jahre, daher gibt es keine Tiefe für {}.</translation>
    </message>
    <message>
      <source>{} picks and erasures made by hand were kept from {}.</source>
      <translation>{} von Hand gemachte Picks und Löschungen wurden aus {} übernommen.</translation>
    </message>
    <message>
      <source>{}: {} edited picks of {} have moved with the echoes, on traces {}. They count as doubtful until you accept them in the dock.</source>
      <translation>{}: {} bearbeitete Picks von {} sind mit den Echos gewandert, auf den Spuren {}. Sie gelten als zweifelhaft, bis Sie sie im Radargramm-Fenster annehmen.</translation>
    </message>
    <message>
      <source>In {}, these lines go, lose traces or become other recordings, so picks on them may belong to no line: {}. To keep them, cancel and choose another output.</source>
      <translation>In {} entfallen diese Profile, verlieren Spuren oder werden zu anderen Aufzeichnungen, sodass Picks darauf vielleicht zu keinem Profil mehr gehören: {}. Um sie zu behalten, brechen Sie ab und wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
      <source>The positions or the echoes of these lines in {} change: {}. If they have picks, run {track_horizons} into their file again. It carries your edits across.</source>
      <translation>Die Positionen oder Echos dieser Profile in {} ändern sich: {}. Haben sie Picks, führen Sie {track_horizons} erneut in deren Datei aus. Das überträgt Ihre Änderungen.</translation>
    </message>
    <message>
      <source>{} edits of {} were left out: {} no longer has their traces, is another recording, or has another sample interval.</source>
      <translation>{} Änderungen an {} wurden ausgelassen: {} hat ihre Spuren nicht mehr, ist eine andere Aufzeichnung oder hat ein anderes Abtastintervall.</translation>
    </message>
    <message>
      <source>There is no line '{}'. Set {LINES} to some of: {}.</source>
      <translation>Es gibt kein Profil '{}'. Setzen Sie {LINES} auf einige von: {}.</translation>
    </message>
    <message>
      <source>{SPLIT_AT} cannot be '{}'. Write numbers, as in: 120.5; 300</source>
      <translation>{SPLIT_AT} kann nicht '{}' sein. Schreiben Sie Zahlen, etwa: 120.5; 300</translation>
    </message>
    <message>
      <source>{} does not reach past {}, and was not split there.</source>
      <translation>{} reicht nicht über {} hinaus und wurde dort nicht geteilt.</translation>
    </message>
    <message>
      <source>The points are all at one place, or the {EXTENT} is empty. Check the layers and their CRS.</source>
      <translation>Die Punkte liegen alle an einem Ort, oder {EXTENT} ist leer. Prüfen Sie die Layer und ihr KBS.</translation>
    </message>
    <message>
      <source>{} holds means over glaciers or their parts, which are no soundings. Of GlaThiDa, import point.csv or TTT.csv.</source>
      <translation>{} enthält Mittel über Gletscher oder deren Teile, also keine Sondierungen. Importieren Sie von GlaThiDa point.csv oder TTT.csv.</translation>
    </message>
    <message>
      <source>{} has no {LOCATION}, and is drawn at the end of each line.</source>
      <translation>Für {} fehlt {LOCATION}, daher wird es am Ende jedes Profils gezeichnet.</translation>
    </message>
    <message>
      <source>{} of {} probes have no pick within {MAX_DISTANCE}, and were left out.</source>
      <translation>{} von {} Sondenmessungen haben keinen Pick innerhalb von {MAX_DISTANCE} und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>its depths give {:.3g} m/µs, which no snow has.</source>
      <translation>die Tiefen ergeben {:.3g} m/µs, was kein Schnee hat.</translation>
    </message>
    <message>
      <source>{} has no confident pick of '{}' with a position. Check {HORIZON}.</source>
      <translation>{} hat keinen sicheren Pick von '{}' mit einer Position. Prüfen Sie {HORIZON}.</translation>
    </message>
    <message>
      <source>Probe {} is {:+.2f} m from the radar's depth, and was left out.</source>
      <translation>Sondenmessung {} liegt {:+.2f} m von der Tiefe des Radars und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>As dry snow, {:.0f} m/µs would be {:.0f} kg/m³, so it is probably wet. The depths hold, but for the mass, calibrate again with a {SNOW_DENSITY}.</source>
      <translation>Als trockener Schnee wären {:.0f} m/µs {:.0f} kg/m³, also ist er wohl nass. Die Tiefen gelten, aber für die Masse kalibrieren Sie erneut mit {SNOW_DENSITY}.</translation>
    </message>
    <message>
      <source>{}: the depth is column {}, in {}.</source>
      <translation>{}: Die Tiefe ist Spalte {}, in {}.</translation>
    </message>
    <message>
      <source>the snow comes out faster than light. Check the picks' time zero and antenna separation.</source>
      <translation>der Schnee wäre schneller als das Licht. Prüfen Sie Zeitnullpunkt und Antennenabstand der Picks.</translation>
    </message>
    <message>
      <source>The heights of {} count from the ellipsoid and those of {} from sea level, which may be 100 m apart. Give a DEM, or import them apart with a {HEIGHT_OFFSET}.</source>
      <translation>Die Höhen von {} zählen ab dem Ellipsoid und die von {} ab dem Meeresspiegel, die 100 m auseinanderliegen können. Geben Sie ein DHM an, oder importieren Sie sie getrennt mit {HEIGHT_OFFSET}.</translation>
    </message>
    <message>
      <source>{} has no positions. It can be processed and tracked, but not mapped.</source>
      <translation>{} hat keine Positionen. Es lässt sich prozessieren und verfolgen, aber nicht kartieren.</translation>
    </message>
    <message>
      <source>The files do not say what their heights count from. Set {HEIGHT_DATUM} if you know it.</source>
      <translation>Die Dateien sagen nicht, wovon ihre Höhen zählen. Setzen Sie {HEIGHT_DATUM}, wenn Sie es wissen.</translation>
    </message>
    <message>
      <source>{} has no power_db. Picks have none if their line had AGC, or a gain in another program, since that cannot be undone: process the raw line without it, and track that. A table with powers is given here directly, not through {import_picks}.</source>
      <translation>{} hat kein power_db. Picks haben keines, wenn ihr Profil AGC oder eine Verstärkung in einem anderen Programm hatte, da das nicht umkehrbar ist: Prozessieren Sie das rohe Profil ohne sie, und verfolgen Sie dieses. Eine Tabelle mit Leistungen wird hier direkt angegeben, nicht über {import_picks}.</translation>
    </message>
    <message>
      <source>{} has no depths. Run {depth_convert} first.</source>
      <translation>{} hat keine Tiefen. Führen Sie zuerst {depth_convert} aus.</translation>
    </message>
    <message>
      <source>{}: the echoes' depths vary too little, against the scatter of their power, to show the attenuation. It needs a bed with relief, or three or more layers far apart. Set {ATTENUATION} to a value from elsewhere.</source>
      <translation>{}: Die Tiefen der Echos schwanken gegenüber der Streuung ihrer Leistung zu wenig, um die Dämpfung zu zeigen. Nötig ist ein Bett mit Relief, oder drei oder mehr weit getrennte Schichten. Setzen Sie {ATTENUATION} auf einen Wert aus anderer Quelle.</translation>
    </message>
    <message>
      <source>{}: the echoes fade less than spreading alone makes them ({:.1f} dB/km). Their power has had a gain, or the deep bed is the bright one. Use data with no gain, or in the second case set {ATTENUATION}.</source>
      <translation>{}: Die Echos nehmen weniger ab als durch die Divergenz allein ({:.1f} dB/km). Ihre Leistung wurde verstärkt, oder das tiefe Bett ist das helle. Verwenden Sie Daten ohne Verstärkung, oder setzen Sie im zweiten Fall {ATTENUATION}.</translation>
    </message>
    <message>
      <source>The bed gives {:.1f} dB/km, and the colder layers {:.1f}. The deep bed is probably the bright one, and its reflectivity too low here. Set {SOURCE} to layers.</source>
      <translation>Das Bett ergibt {:.1f} dB/km und die kälteren Schichten {:.1f}. Das tiefe Bett ist wohl das helle, und seine Reflektivität ist hier zu niedrig. Setzen Sie {SOURCE} auf layers.</translation>
    </message>
    <message>
      <source>The attenuation is that among the layers. The warmer ice below them loses more.</source>
      <translation>Die Dämpfung ist die zwischen den Schichten. Das wärmere Eis darunter verliert mehr.</translation>
    </message>
    <message>
      <source>{WINDOW} is too short for {:.0f} km of lines. Raise it.</source>
      <translation>{WINDOW} ist zu kurz für {:.0f} km Profile. Erhöhen Sie den Wert.</translation>
    </message>
    <message>
      <source>With no surface heights, the surface is taken as level.</source>
      <translation>Ohne Oberflächenhöhen gilt die Oberfläche als eben.</translation>
    </message>
    <message>
      <source>Picks that do not say are taken as migrated along their lines. {MIGRATED} sets that.</source>
      <translation>Picks ohne Angabe gelten als entlang ihrer Profile migriert. {MIGRATED} legt das fest.</translation>
    </message>
    <message>
      <source>Nothing shows the dip across the line at {:.0%} of the bed's picks. Their errors were widened, and they are flagged '{}'.</source>
      <translation>An {:.0%} der Picks des Betts zeigt nichts das Fallen quer zum Profil. Ihre Fehler wurden erweitert, und sie sind mit '{}' markiert.</translation>
    </message>
    <message>
      <source>Section {} has no length, or over {:,} samples. Check the line and {STEP}.</source>
      <translation>Schnitt {} hat keine Länge oder über {:,} Stützstellen. Prüfen Sie die Linie und {STEP}.</translation>
    </message>
    <message>
      <source>Section {} does not cross a deepest point. Extend it across the valley.</source>
      <translation>Schnitt {} kreuzt keinen tiefsten Punkt. Verlängern Sie ihn über das Tal.</translation>
    </message>
    <message>
      <source>{} holds no SEG-2, SEG-Y or Seismic Unix files. Choose the folder with the shots.</source>
      <translation>{} enthält keine Dateien in SEG-2, SEG-Y oder Seismic Unix. Wählen Sie den Ordner mit den Schüssen.</translation>
    </message>
    <message>
      <source>The reflection is to be after {:.0f} ms and before {:.0f} ms. Check {WINDOW_FROM}, {WINDOW_TO} and {ROUGH_DEPTH}.</source>
      <translation>Die Reflexion soll nach {:.0f} ms und vor {:.0f} ms liegen. Prüfen Sie {WINDOW_FROM}, {WINDOW_TO} und {ROUGH_DEPTH}.</translation>
    </message>
    <message>
      <source>The first breaks have no sharp start, as after a zero-phase filter, and may be a cycle early. They are flagged '{}'. Use the record as it was recorded.</source>
      <translation>Die Ersteinsätze haben keinen scharfen Beginn, wie nach einem nullphasigen Filter, und sind vielleicht eine Periode zu früh. Sie sind mit '{}' markiert. Verwenden Sie die ungefilterte Aufzeichnung.</translation>
    </message>
    <message>
      <source>The reflection at {:.0f} ms may be another wave, and is flagged '{}'. Look at the plot, and set {ROUGH_DEPTH} if it is.</source>
      <translation>Die Reflexion bei {:.0f} ms ist vielleicht eine andere Welle und mit '{}' markiert. Sehen Sie sich die Abbildung an, und setzen Sie in dem Fall {ROUGH_DEPTH}.</translation>
    </message>
    <message>
      <source>No reflection was found up to {:.0f} ms. {}</source>
      <translation>Bis {:.0f} ms wurde keine Reflexion gefunden. {}</translation>
    </message>
    <message>
      <source>Not read: {}</source>
      <translation>Nicht gelesen: {}</translation>
    </message>
    <message>
      <source>Set a window or {ROUGH_DEPTH}.</source>
      <translation>Setzen Sie ein Fenster oder {ROUGH_DEPTH}.</translation>
    </message>
    <message>
      <source>It needs positions.</source>
      <translation>Dafür braucht es Positionen.</translation>
    </message>
    <message>
      <source>{}: it is not clear what to use. Set {FIELD} to one of {}.</source>
      <translation>{}: Es ist unklar, was zu verwenden ist. Setzen Sie {FIELD} auf eines von {}.</translation>
    </message>
    <message>
      <source>The name '{}' does not say what it is, and it was taken as a depth. If it is not, set {QUANTITY}.</source>
      <translation>Der Name '{}' sagt nicht, was es ist, und es gilt als Tiefe. Ist es keine, setzen Sie {QUANTITY}.</translation>
    </message>
    <message>
      <source>{} has no horizon '{}'. Set {HORIZON} to one of: {}.</source>
      <translation>{} hat keinen Horizont '{}'. Setzen Sie {HORIZON} auf einen von: {}.</translation>
    </message>
    <message>
      <source>{}: {} depths and {} dips were used.</source>
      <translation>{}: {} Tiefen und {} Fallwinkel wurden verwendet.</translation>
    </message>
    <message>
      <source>Depths are mapped from the surface, {:.1f} m above the core's zero.</source>
      <translation>Die Tiefen werden ab der Oberfläche kartiert, {:.1f} m über dem Nullpunkt des Kerns.</translation>
    </message>
    <message>
      <source>The DEM has no value in {:.0%} of the map. The ice surface there was kriged, and its error is not included.</source>
      <translation>Das DHM hat auf {:.0%} der Karte keinen Wert. Die Eisoberfläche wurde dort mit Kriging interpoliert, und ihr Fehler ist nicht enthalten.</translation>
    </message>
    <message>
      <source>With no DEM, the ice surface was kriged from the points' own heights.</source>
      <translation>Ohne DHM wurde die Eisoberfläche mit Kriging aus den eigenen Höhen der Punkte interpoliert.</translation>
    </message>
    <message>
      <source>{} has no seeds, and no crossing leads a seeded horizon onto it.</source>
      <translation>{} hat keine Startpunkte, und keine Kreuzung führt einen Horizont mit Startpunkt darauf.</translation>
    </message>
    <message>
      <source>{}: no continuous echo was found among layers. Give seeds; or, for one strong echo such as the ground under snow, set {TARGET} to bed.</source>
      <translation>{}: Unter den Schichten wurde kein durchgehendes Echo gefunden. Setzen Sie Startpunkte; oder setzen Sie für ein einzelnes starkes Echo, etwa den Boden unter Schnee, {TARGET} auf bed.</translation>
    </message>
    <message>
      <source>What was understood:
{}</source>
      <translation>Was verstanden wurde:
{}</translation>
    </message>
    <message>
      <source>The log has a sample every {:.2f} m, over a quarter of a wavelength. It misses the layers that reflect most.</source>
      <translation>Das Messprofil hat alle {:.2f} m eine Probe, mehr als eine Viertelwellenlänge. Es verfehlt die Schichten, die am stärksten reflektieren.</translation>
    </message>
    <message>
      <source>There is nothing to track. Raise {LAYER_COUNT}, or give {SEEDS}.</source>
      <translation>Es gibt nichts zu verfolgen. Erhöhen Sie {LAYER_COUNT}, oder geben Sie {SEEDS} an.</translation>
    </message>
  </context>
</TS>