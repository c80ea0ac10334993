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
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs the reflection on three or more geophones. In a line they give the distance to the bed and the dip along the line; crossing or parallel spreads add the dip across it. A shot that cannot be solved is reported with the reason, and the others go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {pick_arrivals}, or a table with shot, x, y, z and reflected_ms. For one line, signed offsets and times are enough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only needed if a column or unit is not recognised. For example: depth=2 [cm]; density=rho; sheet=D2</source>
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
      <source>From {refraction}. Rays are bent through it.</source>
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
      <source>Fits the ice's attenuation to the power of the echoes, and maps what is left: the bed's relative reflectivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geometric spreading is taken out first. A bright patch with clear edges, such as a wet one, is fitted apart, so that it does not bend the attenuation. A bed that brightens gradually with depth does bend it. Power that has had AGC or another program's gain is refused. For a surface, grid the field reflectivity_db.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With depths and power_db, as from {depth_convert}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto takes the bed if it has relief enough, and else the layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attenuation is fitted over such stretches. By default over each whole line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One way. It is used in place of a fit, with an error of a quarter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the shallowest and the deepest echo. No fit can tell it from attenuation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks with a lower confidence are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces an output file even if picks that were made by hand are lost with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the velocity from known depths: of radar layers in a core, or of snow at probes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a core, the right velocity is the one at which all layers share one offset between radar and core. The offset is radar depth less core depth. It is a difference of datum, such as the snow that fell between the two, and is not put into the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probes are compared with the picks beside them. They give the snow's velocity and, if it is dry, its density. Each probe is also predicted from the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, and a horizon name. Or a row a probe, with its position and depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {track_horizons}. Probes with no CRS are taken to be in theirs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the firn correction. Without it, the offset includes that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For probes in wet snow, whose velocity does not tell its density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No fit can tell it from the velocity, to whose error it is added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 'bed'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the nearest pick.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As when the tip enters the soil, or the sledge sinks in. No fit can see it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a common-midpoint or WARR gather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No core and no picking by hand are needed. Offsets and time zero are checked against the air wave. To overrule the automatic picks, edit the output {PICKS} and run again with it as {EDITED_PICKS}. A table of picked times can stand in for the traces. Several gathers give a site each.</source>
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
      <source>With one antenna fixed, the layers' dip changes the velocity, and is in its error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the layers against the surface, from a line along the gather. Positive if they deepen from the fixed antenna towards the moving one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 0.1 if the dip is given, and otherwise 0.4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far all distances may be too long or too short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far all recorded times may be too long or too short.</source>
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
      <source>If set, the velocity is taken to hold at −32 °C and is moved to this temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About 0.045 bar for each metre of thickness. It lowers the velocity very slightly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the pulse left, on the file's time axis. Replaces the direct wave's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ab_semblance lets every echo change in strength and sign with offset.</source>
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
      <source>Draws the surface, the layers and the bed along lines, with the soundings near them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figures are in the report, and can be saved singly. With two sections or more, it also gives the longitudinal section through their deepest points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn on the map, and named by a field 'name' or 'line' if they have one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths or elevations from {grid_surface}. Every band is drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {grid_surface}. Drawn as a band of two standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, depths are drawn as depths, and the bed has no slope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks with depth, drawn where they are near.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the section.</source>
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
      <source>Of the figures.</source>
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
      <source>Where lines of different dates cross, the bed's elevations are compared, and the change of the surface is reported. No date is levelled onto another.</source>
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
      <source>Dates tracked layers where the survey passes cores, and gives the accumulation all along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With several cores, the report says how far a layer's ages at them disagree. That is the one independent check that it was tracked rightly between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The accumulation is the mean since the layer formed, and also that up to the layer above. It is corrected for thinning if the picks include the bed, or a thickness is given. To map it, grid the field accumulation_m_we_a.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of internal layers, with or without depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth, and age in years, or the calendar year, BP or b2k. Optionally age_sd_a. For several cores, add their name as 'core', and their longitude and latitude. For published ages of the layers, give 'horizon' in place of the depth.</source>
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
      <source>For the flow model. By default from the nearest bed pick.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrects the accumulation for thinning. The shape of the first two is fitted to the ages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As a share of its correction. It stands for melting, and for flow that is not steady.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To flag the picks whose snow fell too far upstream for a local accumulation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near 1 if the cores are dated by the same eruptions; 0 if each was counted alone.</source>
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
      <source>Depth, permittivity, and loss_factor or conductivity. Or a bench's depth, capacitance and conductance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In place of the log: a file for each section of the core, or their folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns a bench's readings into permittivity and loss.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bench's readings with no core, which give that capacitance.</source>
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
      <source>All samples share it, so binning does not lessen it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share that a firm core may leave empty. In loose snow it is up to five times that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bench's readings this near a break or a section's end are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of each of its samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns the travel times of picks into depths and elevations, each with its error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in snow one velocity or density. Depths count from the surface, also on a flown line. The error of a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water equivalent above it. Picks that were converted before keep their model, unless you give another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {track_horizons} or {import_picks}, or any table with twtt_ns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {firn_correction} or {cdp_velocity}. Merge the layers of several sites to interpolate between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If not set, as the picks were converted before, or else the 168.1 ± 0.5 of central Greenland at −32 °C. For snow, firn or debris, give its mean velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One mean density, from which the velocity of dry snow follows. For wet snow, give its velocity too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the picks' own heights, unless the glacier has changed between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the picks' own, the bed stays where it was measured. With the DEM's, it moves with the DEM. auto compares the two, and asks if it cannot tell a change from a height datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its height above the ellipsoid, for {HEIGHTS}. By default PROJ's EGM2008 or EGM96. If it is given, heights from the ellipsoid are converted to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the picks' own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the firn correction. The error grows towards it over some 300 km from a site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On flown lines. By default the field surface_twtt_sd_ns, or else that of the line's sharper picks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the depth of chosen ages all along the lines, as a horizon for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between two dated layers the ages are spaced as in the core that dated them. The error includes how well each dated layer follows from its neighbours. The error of the age scale itself is in age_sd_a. Below the deepest dated layer there is no depth. To map an age, use {grid_surface}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {date_horizons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In years before the survey, like the picks' age_a. Separate them with commas or spaces.</source>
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
      <source>By default 15 for radar, 30 for density, 200 for a match of peaks or between tie points, and otherwise 100.</source>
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
      <source>Trims, splits, reverses and joins radar lines, in that order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines that are not named pass through unchanged. Distances start again from zero, so edit lines before you track them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines from {import_radar} or {process_radar}.</source>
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
      <source>Writes the bed for GlaThiDa or Bedmap, or the layers for AntArchitecture or IsoInv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{import_picks} reads all back. GlaThiDa takes whole metres, and Bedmap takes no errors. Further files go beside the table, and begin with its name. For AntArchitecture it lists the layers, and each has a file. For IsoInv it has the first line, and the ages and each other line have a file; beside a table called radar-data.txt, the ages are ages.txt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With depths, and with ages from {date_horizons} if the format has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GlaThiDa and Bedmap take only the bed. layers is one long table of every horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As 2026-05-10. It also turns ages into years BP.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GlaThiDa expects sea level, and is told of any other in the remarks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As in project=Summer 2026; institution=Ours; centre_frequency=150 (MHz)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes each radar line as a SEG-Y file, for seismic software.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As is the custom for radar, the sample interval is in picoseconds, so that software will show nanoseconds as milliseconds. From 32.768 ns on it does not fit, and is in nanoseconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a velocity model, and the firn correction, from a density log or from climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radio waves are faster in firn than in ice, so echoes lie deeper than the ice velocity says: by about 10 m on a polar ice sheet. A log that starts late or stops short is extended, and the uncertainty grows with that. With no log, give temperature and accumulation for the Herron–Langway model. With maps of them, the model has several sites, and the numbers are those of the one with the middle correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth with density or permittivity, as a layer or as the file came: text, PANGAEA, NOAA or a workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed without a log. With one, it guides the extension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In place of {TEMPERATURE} and a log, for firn that changes along {LINES}. It may be in K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Likewise, in place of {ACCUMULATION}. It may be in mm w.e./a.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the maps are read. The model gets as many sites along them as it needs.</source>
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
      <source>Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon becomes a band, the deepest first, and the others also arrive as layers of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With an outline and a DEM it also gives the bedrock, which is the bed joined to the ground around it, and the overdeepenings that lakes may fill.</source>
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
      <source>Turns depths into elevations, and dates the thickness. Without it, the points' own surface heights are gridded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {bed_dip}. Their depths and their dips both shape the bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within an outline, guides the bed by the glacier's shape and slope, as far as the soundings bear that out. Not applied where they show thick ice, as at divides and fronts, unless the DEM shows a wall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines or areas along which the margin is never set to zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines or areas along which the margin is always set to zero.</source>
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
      <source>Of each value, as from a velocity or an age. It does not average away. By default Firnline's layers tell it; for other depths it is 2 %, within their stated error.</source>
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
      <source>Reads other people's picks or thicknesses into a picks layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa and IceBridge among them), the picks of ImpDAR, RAGU, ReflexW, CReSIS and BAS, and the layers of IsoInv and AntArchitecture. The leg through the air is taken off. Times still need {depth_convert}. The log ends with what each column was read as. In Python, a DataFrame or a dict of columns may stand for the files.</source>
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
      <source>Reads radar field files into a survey: a map layer with one feature for each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start here. It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, Groundhog, ImpDAR and CReSIS files, IceBridge Alaska's HDF5, and the netCDF of ridal, NSIDC, BAS, UTIG and AWI. Positions come from the GPS file beside each line. Amplitudes are kept as recorded, in a folder beside the output layer. The log ends with a table of what was understood: check it.</source>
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
      <source>For Blue Systems files, which may not record them.</source>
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
      <source>Drawn in 10 cm means where the line passes the core, or else at its end. For several cores, add their name as 'core', and their longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto is depth if there is a velocity model and no core log, and otherwise time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the vertical axis. By default the record's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Likewise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 shows the amplitudes as they are, and 100 makes all depths equally strong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default was measured at −32 °C in central Greenland. For snow, firn or debris, give its mean velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This share of the amplitudes lies between black and white.</source>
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
      <source>Of the velocity in the slowest firn. It falls to none in ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of a bed that is taken as parallel to the surface, on a line shot one way.</source>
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
      <source>From {depth_convert}.</source>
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
      <source>Computes the radar trace that a core would give, from its density and its conductivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each cause is also given alone, which shows what a layer on the radargram is made of. Tie a real trace to the result with {dtw_tie}.</source>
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
      <source>Ties a survey to a core's log, and gives a velocity model on the core's depth scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The traces near the core are stacked along the layers, and compared with the log for every ice velocity and offset. They may be signed or power, of any phase. Give the result to {depth_convert} and {date_horizons}. A tie that is no better than chance changes no depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several cores get a site each. The numbers are then their medians, and the greatest p-value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth with ECM, DEP, sulphate or density. For several cores, add their name as 'core', and their longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the firn's velocities. By default the log's densities do, or else usual firn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of layers, each of which is matched with its peak. By default the clearest echoes are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line must pass this near. The errors grow with the distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the core's zero and the radar's surface, as by snow that fell since the drilling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shuffled logs that the tie must beat.</source>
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
      <source>Their seeds, edits, hand picks and erasures are kept, also if the lines have been imported or processed again. By default those of the file that the output replaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no rows of numbers. Check that it is the right file, and a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has over {} columns. Put each sample on a row of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is cut short or damaged ({}). Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be read ({}). Check that the file is whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no whole solution. Process the track again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} rows are cut short, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds baselines. Save the solution as latitude, longitude and height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its NAD83 was taken as WGS 84, which is 1 to 2 m away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {} begins a second table, with other names or units ({}). Save each table as a file of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' may have a decimal comma or a thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} rows are totals or statistics, and were left out; the first is data row {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable workbook ({}). Save it again, or as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no sheet {}; it has: {}. Check the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has the sheets {}, and the first was read. For another, set {} to sheet=&lt;name&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' was read with a decimal point. If that groups thousands, set {} to decimal=comma.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' does not name columns. Write, for example: depth=2 [cm]; density=rho</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} Set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} cells of column {} were taken as missing; the first is {:g} in data row {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' in column {} was read as thousands. If that is wrong, set {} to decimal=point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} cells of column {} are not numbers and were left out; the first is '{}' in data row {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in column {}, {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> So do {} more: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: line {} {}.{}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has not one name for each column, and was read from the left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has not one name for each column, and was taken for a title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ends the file in the middle of a number, and was left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has numbers above the table, and was left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has a wide gap, which was not read as an empty cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has not one cell for each column, and was left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>begins with a comment's mark, but was read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has not one cell for each column, and was read as it fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>begins with a comment's mark, and was left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks were dated by a later Firnline. Update it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is no age scale. Run {date_horizons} again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its ages make the accumulation {:.3g} m w.e./a.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} That cannot be, so its ages were read as ka. If that is wrong, set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its top is {:.0f} years older than the survey. Under the snow that fell since, layers are dated about so much too old, which their errors include. To allow for it, run {tie_radar} and convert the picks with its model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no row with a depth and an age. Check its columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: ages must grow steadily with depth, and at {:g} m they do not. Mend or remove data row {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} rows repeat the age above them, and were left out; the first is at {:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} Check the units of its ages and depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its ages begin at {:g} m, too deep to show whether they count from the survey, 1950 or 2000. Set {AGE_DATUM}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its ages come to about {:.0f} years at the surface, so they may count from 1950 or 2000. Set {AGE_DATUM}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has dates at or after {SURVEY_YEAR}. Check that year, and give it with its fraction, as in 2017.4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dates with no age_sd_a were given an error of 1 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the first row ({:g}, {:g}) fits neither the order nor the ages of the others, and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} is two errors, and was halved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} Its ages may be ka, or its depths cm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: ages are taken as years before the survey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: one date cannot tell the year of the surface. Set {SURVEY_YEAR}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the surface was dated to {:.0f} from the top rows. If the radar survey was later, set {SURVEY_YEAR}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances along the line run towards {:.1f}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>some first breaks have neither an offset nor a shot point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the geophones are not in one line, so only offsets were used and no dip can be found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: refraction needs five first breaks or more, each with its offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: some first breaks have no shot or geophone place. Fill them in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shot {}: heights of 0 in its header were taken as unset, and filled from nearby.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offset=&lt;column&gt;, or give {SHOTS}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shot {} or some of its geophones have no position. Give {SHOT_POSITIONS} and {GEOPHONE_POSITIONS}, or {CRS} for the headers'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no map positions, so its line runs along x on a local grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has map positions, so its shots need some. Set {SHOTS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neither shots nor geophones have elevations, so the surface was taken as level, at 0 m. Give a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has {} for it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its geophones have no position with an elevation; give them a Z, or give a DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the empty bench reads {:.4g} pF and {:.2g} nS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no readings at {:g} kHz. Set {FREQUENCY} to one of {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{EMPTY_CAPACITANCE} is {:g} pF and was used, but {} reads {:.4g} pF. To go by the run, leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no readings with a depth. Check its columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its permittivity would be {:.3g}, which no snow or ice has. Check {EMPTY_CAPACITANCE} and the units; an empty run goes in {EMPTY_RUN}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No section covers {:.2f} to {:.2f} m (gaps in all: {}). Check that all {SECTIONS} were given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds capacitances. Give the bench's {EMPTY_CAPACITANCE}, or an {EMPTY_RUN}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: every reading is at a break or an end, so all densities are too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} readings are at breaks or ends, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the time zone {} is not known. Write it as +02:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the time could be column {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is no order of a date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' in column {} is not understood as a date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the times in {} are not understood.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks were converted by a later Firnline. Update it, or give a {VELOCITY_MODEL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is no conversion. Give a {VELOCITY_MODEL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} rows at 0, 0 have no position; the first is data row {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the hemisphere 'O' may be east or west. Write E or W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its x and y look like degrees, which the CRS is not in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its degrees were used. If its x and y are in {CRS}, they lie {:.3g} km away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its coordinates cannot be degrees, so its CRS was set aside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its coordinates have no reference system. Set {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the point at {:.8g}, {:.8g} lies far from all others, and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its x and y are in several zones ({}). Give each zone a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its degrees contradict its x and y. They were read as {:.4f}° N {:.4f}° E, which agrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: one of its two coordinates is a number in no row. Write them plainly, as in -70.31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its x and y lie outside the area of the CRS, and would fit if they {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its latitudes are near {:g}, which are no degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A {} log and a {} log seldom share their features. Check that they are the right files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shifts are limited to {:.0f} m, as suits two measurements of one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the conductivity's unit ({}) was taken as µS/m. If it is not, set {} to conductivity=&lt;column&gt; [S/m].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is a trace in time. Give a {VELOCITY_MODEL} to put it in depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no rows. Give the core's table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has {} cores, and {} can place only one. Leave it empty, and give the table a longitude and a latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the position of {} is not known. {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{SECOND_LOCATION} needs that core's table as {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a longitude and a latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its densities are lighter than any firn at depths down to {:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} Check the unit of the depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} is read as a share of ice's density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its density falls by {:.0f} kg/m³ with depth, which no firn does. The depths may be heights above the core's end, or another column's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The depths may be in another unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no density, so the core was taken as solid ice from the surface. In firn, give a {DENSITY} log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no depths. Check its columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conductivity alone cannot give the density. Give a {DENSITY} log, or a log that also has permittivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its ages are given to the layers in order, from the top down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} names none of the picks' layers, which are {}. Use those names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has {} ages and no depths, and the picks have {} layers. Give a column 'horizon' with names such as {}, or one row for each layer from the top down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: ages must grow with depth, and from the top down the layers are {}. Check the table's rows, and {SURVEY_YEAR}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no age for {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its ages are BP or b2k, or fall with depth as calendar years do. Set {SURVEY_YEAR}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no row has an event, an offset and a time. Add them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: gather {} has no times, and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an event of {} has several times at one offset, as if of several gathers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no pick has a confidence of {:g} or more, so they are probably not on their horizon. Check them and give seeds, or lower {MIN_CONFIDENCE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} of {} picks have a confidence below {:g}, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} picks have a time but no depth, and were left out. Run {depth_convert} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no seed names one of the lines {}. Check the field 'line'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the picks of {} were made on it as otherwise processed, and are not shown. Give the survey that they were tracked on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the seeds on {} were left out, since no such line was given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: seed {} is on no radargram. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs a line with its trace or distance_m, or a point within {:g} m of a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has traces 0 to {}, and times from {:.0f} to {:.0f} ns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: times are from {}, in {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} may be in GPS time or in UTC, which are 18 s apart. Set {TIME_SCALE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GPS time, and the leap seconds were taken off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: positions are matched by {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the layer has no reference system. Assign one to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no coordinates were found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the times of {} fit it in more ways than one. Set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: of the ways to read its times, {} fits the radar's clock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions under the name {}; that line keeps what it has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has several paths for it. Select one, or name them in a field 'line'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {} may say when or where each position was taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} radar files need a field that says which line each position is for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no odometer distances. Match the positions by trace or time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: give 1 to {} picks, each with a velocity_m_us and a twtt_ns of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: depths are negative, and were read as heights above the surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} tells {} cores apart ({}), and {} was read. For another, set {} to keep={}:&lt;its name&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its depths start again in data row {}, and both parts were read as one log. If they are two cores, split the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no name tells, so their order gave {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the {} could be column {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no column among {} is recognised as {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no field '{}'. Choose among {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' in column {} is no unit that Firnline knows. If it is one, set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} {} If that is wrong, set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} is column {}, in {}, from {:g} to {:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} is midway between {} and {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no column '{}' among {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {} is in '{}', which is no unit of {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its tops are the greater, so they are heights in a pit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' names no column and values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no row has '{}' in '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {} {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has values near {:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}, which may be in {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} {}, which is no {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is tied to a core, so its tied depths are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a velocity model needs two rows or more with a depth and a velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinate reference system is not understood ({}). Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates cannot be transformed ({}). Check the layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the folder, its free space, and that no program has the file open.</source>
      <translation>Prüfen Sie den Ordner, seinen freien Platz und ob ein Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <source>{} cannot be written ({}). {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use a shorter path, or switch on long paths in Windows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is over 1 GiB, too large to read as text. Split it or use GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is not UTF-8 and was read as Windows-1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cannot be read ({}). Check that it exists and is not locked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} needs GDAL: conda install gdal, or apt install python3-gdal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} needs GDAL's {} driver. Install it{}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is no KMZ with a KML in it. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has a track with fewer times than positions. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable MATLAB 7.3 file ({}). Save it again with -v7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its variable {} has over {} values. Split the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable MATLAB file ({}). Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} holds text such as '{}'. Leave one number in each cell, and put its unit in the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its title says '{}', but its times were read as two-way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its title says '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is read as ReflexW's {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds ImpDAR's sample numbers. Import its .mat file instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: RAGU's times and 'elev' count from the antenna, and it has no surface. If the line was flown, they include the air: export the merged horizons instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>set {} to keep={}:&lt;values&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} flags {} rows, which were left out. To choose otherwise, {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} has the codes {}, and all were kept. To keep only some, {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds none of BAS's picks. Give a radargram to {import_radar}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} only names layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>keeps its layers in cells of MATLAB 7.3, which cannot be read. Save it with -v7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds no picks of ImpDAR, nor CReSIS layers below a picked surface. Check that it was picked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no column is known to be a travel time, a thickness or the bed's elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the time to the surface was taken off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> It may be {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its surface and bed are ranges from the aircraft, as CReSIS has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} cells of column {} are no possible {}, and were left out; the first is {:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} rows name no line, and got the one above them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} picks have no position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its bed lies above its surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>columns {} and {} make the velocity {:.3g} m/µs, which no snow or ice has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} The times may be one-way, or include the air.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is negative, and was read as counting downwards.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its thickness is about {:.4g} m, but its surface is {:.4g} m above its bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {} has {} negative values and {} positive ones, so it is no {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: column {} was read in {}, which alone suits its travel times. If that is wrong, set {} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its group '{}' was read, in the layout of Groundhog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no compressed pulses (drv/proc0). Use the Level 1B file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the file gives no usable antenna frequency; its echoes peak at {:g} MHz.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is no radar data file. Choose one ending in {} or .nc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' was read as {}, in the layout of {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no travel times. One of these is needed: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the unit of its travel times is unknown. Give them a 'units' attribute.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its times may not count from the transmission. That leaves thickness right and elevations wrong, so give {depth_convert} a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no radargram '{}'. Set {VARIABLE} to one of: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} also holds {}. For one of those, set {VARIABLE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its record length changes, so traces were aligned on their trigger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} traces have no valid fix of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable HDF5 radargram ({}). Copy it from the radar again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no lines of IceRadar (line_N), Groundhog or IceBridge Alaska (raw/rx0). Check that it is the radar's own file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the file may not record its hemispheres, and was placed at {:.1f}° N {:.1f}° E. If that is wrong, set {HEMISPHERES}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds no readable .DT1 line with its .HD. Export the lines from the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>would unpack to over 8 GiB or {:,} files. Export its lines as .DT1 files instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable project archive ({}). Copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not imported: {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>does not start with a DZT header. Copy it from the radar again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header leaves no room for data. Copy it from the radar again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header {}{} is missing. Put it in the same folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} gives no positive {}. Correct that line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} of {} rows have no position and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {FREQUENCY} gives {:.4g} ns a sample and TIMEWINDOW gives {:.4g} ns. {FREQUENCY} was used; correct it if it is the wrong one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has neither ImpDAR's 'data' and 'travel_time' nor CReSIS's 'Data' and 'Time'. If it holds picks alone, use {import_picks}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its radar data are not a matrix of numbers. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: ImpDAR's elevation correction was undone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a whole Firnline radargram ({}). Import the line again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space in its folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is a netCDF file, but no radargram of Firnline, NSIDC, BAS, UTIG, AWI or ridal. Import the field file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has radargram format {:g}, newer than this Firnline's {}. Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} fixes with {} were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} fixes with a damaged trace number were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: trace numbers start again among its fixes, as in merged files, and were counted on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its traces were reversed after recording, so its fixes were reversed too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The line has no positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its traces have {:g} samples, but {} says {}. Check that the two files belong together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the position unit '{}' is unknown, so positions were not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} lacks the columns GPR:Trace, Longitude, Latitude or Altitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its heights count from the take-off, so give {depth_convert} a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: positions are from {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The positions in the trace headers were used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its header gives a sample interval of {:g}, and its traces {:g}, which was taken as {:g} ns. BAS's 45 stands for 45.4545. Set {SAMPLE_INTERVAL} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its sample interval of {:g} may be in picoseconds or in nanoseconds. Set {SAMPLE_INTERVAL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: one of its coordinates is always zero, so the other is a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its coordinates have no reference system, so it has distances but no positions. Set {CRS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: SEG-Y holds up to 32,767 samples, and not this interval with this delay. Use its netCDF file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its interval is {:.3f} {}. Programs older than SEG-Y revision 2 will read {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header gives a sample interval of {:g}, and its traces {:g}. Set {SAMPLE_INTERVAL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a readable radargram ({}). Copy or download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: surfaces are saved as {}. Use .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space, or use .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contours could not be drawn ({}). Try another {CONTOUR_INTERVAL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be read as a raster ({}). Save it as GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cells of {:g} were taken as voids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header gives {:g} samples a trace, where 2 to {} are possible. The header is damaged, or the file is of another format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header gives a sample interval of {:g} ns, which no radar has. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is too short for one trace of the {} bytes that its header claims. Copy the file again, or correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} ends in the middle of a trace; its {} whole traces were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds {} traces, not the {:g} of its header; all were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without GDAL, the sample survey has no dem.tif and no truth/depths.tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no SEG-Y header with a known sample format. Export it again with 32-bit floats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its traces differ in length. Export it again with one length for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no Seismic Unix trace headers. Export it again, or as SEG-Y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header gives no sample interval. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has too many traces for one shot. Export it with field record numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the trace at byte {} has no valid SEG-2 header. Copy the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is over 512 MiB, which no single shot is. Check that it is SEG-2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>does not start with a SEG-2 header. Copy it from the seismograph again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ends before its first trace does. Copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is cut short; {} whole traces of {} were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no usable {SAMPLE_INTERVAL} or DELAY. Export it again from the seismograph.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: a Summit's DELAY is a pre-trigger, here of {:g} ms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its traces are of very different lengths. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header claims more samples than the file holds. Copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no features. Check the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cannot be opened as a layer ({}). Check that the file is whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not whole GeoJSON ({}). Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it shows no reflection and no direct wave. Check that it is a gather, and that its offsets run from {:.1f} to {:.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reflection has the moveout of {}, so {MEDIUM} was taken as any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offsets run from {:.2f} to {:.2f} m, in steps of {:.4g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>with {} traces it is not a gather, which has {} to {}. Choose the CMP or WARR file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not a gather: its first arrival comes at one time on all traces, as on a common-offset line. Choose a CMP or WARR file, recorded with the antennas moving apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The air wave is {:+.1f} ns off at the far end. The offsets were kept, and that was corrected as a drift of time zero. If the step is in doubt, set {OFFSET_STEP}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time zero drifts by {:+.2f} ns along the gather, and was corrected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The traces' own delays (sd {:.2f} ns) were corrected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The antennas moved towards each other, so the traces were taken in reverse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {:.0f} m/µs the ground is neither firn nor ice, so {MEDIUM} was taken as any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reflection was found, so nothing below the surface is resolved. The model is the surface wave's velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reflections do not share one velocity. If there is firn, set {MEDIUM} to firn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gather does not resolve the ice velocity: its deepest reflection is at {:.0f} m. The result, ± {:.1f} m/µs, leans on the assumed {:.1f} m/µs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gather resolves the firn correction only to ± {:.1f} m. Deeper reflections or longer offsets are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reflections at {} ns do not fit the firn column of the others, and were left out of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fitted ice velocity is not that of dry ice. Check the offsets, or set {MEDIUM} to any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gather itself gives a dip of {:+.2f} ± {:.2f}°, against the stated {:+.2f}°, which was used. Check {DIP} and its sign, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the air wave was found, so there is no velocity model. Pick reflections on the report's spectra, and give their twtt_ns and velocity_m_us as {EDITED_PICKS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} Dix interval velocities are non-physical, and are flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The air wave shows that the header's positions are half the offsets, so they were doubled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The offsets span {:.2f} m by the air wave, and {} by the header. The air wave's was used; set {OFFSET_STEP} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No air wave was found, so offsets and time zero could not be checked against it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {OFFSET_STEP} as given, the air wave would travel at {:.0f} m/µs, not 300. Check the step.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no positions, and no air wave to measure them by. Set {OFFSET_STEP} and {FIRST_OFFSET}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the direct waves put the first offset at {:.1f} ± {:.1f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>first position, {:g} m, is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {} no offset: {}. {:.2f} m was used{}. Set {FIRST_OFFSET} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header's first offset is {:g} m, but {}. The header's was kept, and the errors widened. Set {FIRST_OFFSET} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{FIRST_OFFSET} is {:g} m, but {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>, the antenna separation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A slower wave meets the air wave as if the first offset were {:.1f} m. The header's {:g} m was kept, since its time zero agrees, and that wave was taken for a shallow reflection. If it is the surface wave, set {FIRST_OFFSET}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its first offset is unknown, and it has no direct wave to measure it by. Set {FIRST_OFFSET}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is a straight line through time zero, so it is the surface wave.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its air wave would travel at {:.0f} m/µs, not 300. Check the units, and that the offsets are between the antennas, not from their midpoint.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' comes first and travels at the speed of light, so it is the air wave.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its surface wave would travel at {:.3g} m/µs. Check the units of the offsets and the times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times of {} lie on no hyperbola, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no event has times at {} offsets or more. Pick more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: with times at fewer than {} offsets, left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no air wave among the events, so time zero and its drift are unchecked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no reflection and no surface wave. Check the events' names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its reflections would travel at {:.3g} m/µs. Check the units of the offsets and the times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} was not dated: it {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No layer could be dated; the warnings say why. Check {LOCATION}, {MAX_DISTANCE} and the table's depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} dates no layer, and so checks none. The notes say why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is {:.3g} ± {:.2g} years {} at {} than at {}. It may slip onto another layer between them, or an age scale may be off. Its age's error includes this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no {}pick within {:g} m of {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lies at {:.1f} m, below the last date of {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {:g} MHz the trace would have over {:,} samples. Check {FREQUENCY}, or shorten the log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines cross each other too often to be survey lines. The points may be in no order: give them a field 'line', and one 'trace' or 'distance_m'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} cannot be {!r}. Choose from: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is {!r}, but must be from {:g} to {:g}. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> (and {} more {}, with other numbers)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> (and {} more {})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A velocity model ends at {:.3g} m with {:.0f} m/µs, as in firn or snow, and {} picks lie far below that. They may be much too deep. Measure the velocity further down, or use a firn correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>calibration needs two layers or more, each with a twtt_ns and a depth_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the layers give {:.4g} m/µs, which is not ice. Check that times are two-way, and the units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Herron–Langway describes dry firn. Above about −15 °C, refrozen melt makes real firn denser, and the correction smaller, than it predicts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} densities are impossible and were left out; the first is {:g} kg/m³ at {:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} densities exceed that of ice. They were taken as scatter: averaged over {:g} m with their neighbours, then limited to {:g} kg/m³.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the log has firn down to {:g} m, which no glacier has. Are its depths in cm? Name the unit of the depth column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log was extended {} {:.1f} m with a densification curve fitted to it. That part holds {:.1f} m of air, and adds to the uncertainty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The velocity model has several sites, and not all have a position to interpolate between. Give each a {LOCATION} when making it, or select one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} picks are earlier than the wave along the surface and got no depth. Check time zero and the antenna separation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no mixing law '{}'. Use {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} probes are beside a pick, and {} are needed. Check each layer's CRS, {HORIZON} and {MAX_DISTANCE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:g} ± {:.2g} m/µs is taken as dry snow or firn of {:.0f} kg/m³. To change that error, set {ICE_VELOCITY_SD}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:.0f} m/µs is faster than even dry snow of {:g} kg/m³. Check both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:.0f} m/µs gives the depths, and {:g} kg/m³ the mass. That is snow with {:.1f} % of water.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:g} ± {:.2g} m/µs is taken as debris, a rock glacier or wet snow. Its water equivalent needs a {SNOW_DENSITY}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dry snow of {:g} kg/m³ has {:.1f} m/µs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no velocity model, the ice is taken as solid, at {:.2f} m/µs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The water equivalents take {:.0f} m/µs for {:.0f} kg/m³. If this is wet snow, they are far too high: give a pit's density with the velocity or the probes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depth and travel time must both increase down a velocity model. Remove repeated rows, or give each site its own name in the field 'site'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is too short to track: it needs traces of several cycles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: there is next to no relief on {}. That may be ringing or side lobes of the radar, not layers. Look at the radargram.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines fall into {} groups that do not cross, and each has its own layer names. To join two layers, give both lines a seed with one horizon name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the seed of {} at trace {} is {:.0f} cycles from where its other seeds lead. Check them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: only {} of the {} layers asked for are continuous enough to track.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The crossing of {} is a cycle off: the layers of {} lie {:+.3g} ns from the other's. They were joined by their pattern. Check both lines' time zero and positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The crossing of {} is a cycle off for {}. The miss was made up where the layers are least clear. Look there, and check any seeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fewer than two depths have a usable value. Check the columns and their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its header makes it {:.1f} m long, and its GPS {:.1f} m. The {}'s distances were used. For the others, set {DISTANCES} to {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {}, so its distances were not used. Set {TRACE_SPACING} or {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its positions give it no length. Leave {DISTANCES} at auto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its GPS leaps {:.0f} m, first at trace {}, as after freezing. Check the positions before that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its traces would be {:.4g} m, or {:.0f} wavelengths, apart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {}. Check its positions, its clock and its frequency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it would have moved at {:.0f} m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no distances. Set {UNIT} to trace.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing of its {} traces and {:.1f} m would be left. Check where it is cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no positions to find turns by. Import it with {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} and {} differ in {}, and cannot be joined. Choose like lines with {LINES}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} begins {:.0f} m from the end of {}. If one was walked the other way, reverse it first.</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no heights or no distances, so nothing was smoothed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no trace of it lies on the DEM. Check its positions and the DEM's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it was flown, so the DEM is not its height. Give the DEM to {depth_convert}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} traces are off the DEM. They keep their own heights, shifted by {:+.1f} m to meet it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A hyperbola needs a line on the ground that has distances and a time zero, and is not migrated. Preview it without migration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No hyperbola fits. Drag from its apex down along one of its limbs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few traces lie under the curve. Drag further along its limb.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: there is no valid position fix, so the line has no positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} of {} position fixes jump off the track and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} heights such as {:g} m were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} of {} traces lie beyond the fixes and have no position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the path given for it has no length. Draw it from start to end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {:.1f} m of line were spread along a path of {:.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: with no odometer, traces were spread evenly along the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its time axis is too uneven to resample. Export it with even samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a time zero of {:g} ns is outside its record. Check {TIME_ZERO_AT} and the antenna separation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the band {:g}–{:g} MHz is empty, or above the {:g} MHz that its samples can hold. Set {LOW_CUT} and {HIGH_CUT}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a spacing of {:g} m would turn its {} traces into {}. Check {TRACE_SPACING} and the line's positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} traces with no distance, or between two fixes across a pause, were left out by even spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: time zero is set at {:g} ns, but its direct wave puts it at {:.1f} ns. {TIME_ZERO_AT} holds for every line of a run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no direct wave was found, so the file's time zero was kept. Set {TIME_ZERO_AT} if you know it.</source>
      <translation>{0}: Es wurde keine direkte Welle gefunden; der Zeitnullpunkt der Datei bleibt. Setzen Sie {TIME_ZERO_AT}, wenn Sie ihn kennen.</translation>
    </message>
    <message>
      <source>{}: its amplitudes need a row for each trace. Reshape them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} samples are not numbers, and were set to zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no whole trace in it. Copy the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its time axis does not increase or fit its traces. Check the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its positions do not match its traces in number. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} was done before and is not repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} was not migrated, so dipping echoes lie too shallow. Migration needs {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} cannot be {!r}. Give True or False.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>distances: import the line with {POSITIONS}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no elevations. Show it in time or depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} runs from {:.5g} to {:.5g} on the axis of {}, outside {TOP} and {BOTTOM}. They are in ns for time, and else in m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check that it is this line's track, and how it is matched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the track puts it {:.0f} m from where its own GPS does. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its traces have no times. Match the positions by trace or distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the track starts {:+.0f} s after the line and does not overlap it. If the radar's clock was on local time or wrong, set {CLOCK_OFFSET}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its clock has no date, and the track runs at that time on {} days. Give the track of its own day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They agree with a {CLOCK_OFFSET} of {:.0f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the track is in two places at once, as if of two days or two receivers. Give it a column of dates, or keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has reflections on {} geophones, and three are needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its geophones stand in fewer than three places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no reflector explains its times, which are earlier than the direct wave's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no reflector explains its times, which differ by more than a wave from below can</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its image point lies above the surface, so the echo is not from the bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no reflector explains its times once the firn's delay is taken off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no plane explains its times, nor those of any triangle of its geophones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direct waves are late, as under firn, and there is no {FIRN} profile. A usual one was fitted to them, which takes {:.0f} m off the depths. If the ice is bare, set {TRIGGER_DELAY}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direct waves give {:.0f} ± {:.0f} m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}. For the firn, {:.0f} m/s were added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}, which is not the velocity of the ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{VELOCITY} is {:g} m/s; ice has 3600 to 3900.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {FIRN} profile reaches {:.0f} m/s, which no ice has. Cut it above the bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The velocity in ice is the firn profile's deepest: {:.0f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first breaks at offsets of {} m stand out and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the trigger delay is longer than its first breaks. Check {TRIGGER_DELAY}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>refraction needs first breaks at {} different offsets or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the first breaks give {:.3g} m/s. Check that offsets are in m and times in ms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The profile reaches {:.0f} m/s, which is faster than ice. There are too few first breaks to tell the bed's from the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nearest offset is {:.0f} m, so velocities in the top {:.0f} m are a guess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shots {} were fired in one place, and were stacked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shot {} has the positions of shot {} but another record, so they were not stacked. Check the positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first breaks put the shot {:+.1f} ± {:.1f} ms from the record's time zero, which is taken off its times. A thin cover of snow would look the same. Set {TRIGGER_DELAY} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid would have {:.0f} × {:.0f} cells; the limit is {:,}. Set a larger {CELL_SIZE} or a smaller {EXTENT}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a surface needs values at {} different places or more. Check {FIELD}, {HORIZON} and the positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no cell of the grid is near a sounding. Check {EXTENT}, {OUTLINE}, {CELL_SIZE} and each layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That would be over {} contour levels. Set a larger {CONTOUR_INTERVAL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {:.0f} cells, {} crossed a better-known horizon by more than its error, and was moved onto it. Check both there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No line has positions. Import the lines with {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DTW of {} × {} samples is past the limit of {:,} cells. Resample them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the log runs from {:.4g} to {:.4g} m and the radar from {:.4g} to {:.4g} m, and a tie needs {:.3g} m of both. Check the unit of the log's depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tie points cross each other, first at {:g} → {:g} m and {:g} → {:g} m. Both of their depths must increase together: remove one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A log is too short, too coarse or too even to tie: each needs about ten samples that vary, over lengths that are alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The logs do not overlap within the limits. Check their depths, raise {MAX_SHIFT}, or give a tie point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tie points cannot be met within the limits, with a stretch of {:.0f} %. Raise {MAX_STRETCH} or {MAX_SHIFT}, or check them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No warp keeps to the limits. Raise {MAX_STRETCH} or {MAX_SHIFT}, or check the tie points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is too short to track: it needs traces that outlast the direct wave.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} was taken as flown about {:.0f} m above the ice: {}. If it was not, set {PLATFORM} to ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its first echo follows the antenna's height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is taken as flown {:.0f} m up, as {PLATFORM} says. But that echo is faint, and does not follow the antenna's height. If the line was on the ground, its depths will be far too small: process flown lines on their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: on {} traces the file puts the surface at about {:.0f} ns, but its echo seems to be at {:.0f} ns. The file's was kept. To change it, give seeds named '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is no platform. Choose {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} came as recorded from the {}, which {PLATFORM} overrules. If Firnline migrated it so, process the imported survey again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds power, and its first echo is as loud as the transmitted pulse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its record starts in silence, most of the way to its first echo</source>
      <translation>seine Aufzeichnung beginnt in Stille, kurz vor dem ersten Echo</translation>
    </message>
    <message>
      <source>{} was taken as recorded on the ground, but has an echo as loud as the direct wave. If it was flown about {:.0f} m up, set {PLATFORM} to air.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the bed was not found; {:.0%} of the line has a confident pick. The record may end above it, or hold several reflectors that could be it. If you can see it, give seeds.</source>
      <translation>{0}: Das Bett wurde nicht gefunden; {1:.0%} des Profils hat einen sicheren Pick. Vielleicht endet die Aufzeichnung darüber, oder mehrere Reflektoren kommen in Frage. Wenn Sie es sehen, setzen Sie Stützpunkte.</translation>
    </message>
    <message>
      <source>{} is needed. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' is no known reference system. Write it as EPSG:3413.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is no place on Earth. Give its CRS too, as in 500000,7450000 [EPSG:32620].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} cannot use '{}'. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: nothing is chosen. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} does not exist. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no features, or none is selected. Check the layer and its filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be opened as a layer for {}. Check that the file is whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no {BEDROCK}. It needs the bed, its {OUTLINE} and a {DEM}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no {OVERDEEPENINGS}. They need a map of the elevation of a glacier's bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points have no surface heights, so there is no {ELEVATION}. Give a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: cannot be written ({}). Check the free space, or use GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' has no file type. End it with .gpkg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: this result has no positions, which a shapefile needs. Use .gpkg or .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radargrams are temporary, like the layer. If you make it permanent, they are copied beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another output, or set {DISCARD_EDITS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: not all rows could be written. Check the free space, or use GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds {} picks or erasures made by hand, which would be lost. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer {} has unsaved edits, and would be replaced. Save or discard them, or choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} and {} are both {}. Give each a name of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is an input, and inputs are never changed. Choose another output name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} cannot be replaced ({}), so nothing was changed. Remove it from the project and close it in other programs, or choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is a folder. Give the output a file name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no travel times. For layers, add their twtt_ns. For probes, give the {PICKS} beside them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{VELOCITY_MODEL} has several sites. Select the one at the core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no velocity model there is no firn correction: it is in the offset, and not in the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer {} at {:g} m does not fit: it is {:+.1f} m off the others, and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two layers leave nothing to check the fit by. Unless errors were given, each was taken as good to 1 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{SITE} and {LOCATION} are for one gather, and there are {}. Leave them empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A {} was given where {} is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} does not exist. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns of {} differ in length. Even them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is a map of {}, and cannot be {}. Choose another raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is no survey layer. Give it to {import_radar} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is {}, but must be from {:g} to {}. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} must be an Ice, as in Ice(168.1, 0.5).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is no place on Earth. Give a longitude and a latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs {}: pip install {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no '{}' to plot. Choose from: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: layers are saved as .csv. For others, use to_pandas().</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two lines are called {}; the second is now {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to draw. Give {SURFACES} or {BED_POINTS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines of {} cross none of the data. Check them and each layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths alone do not give the bed's slope. For that, give a {DEM}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No lines cross where both have picks, so there is nothing to compare or to level. Lines are told apart by the field 'line'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions, so its lines cannot cross. Import them with {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {} stands out: its {} is {:+.3g} {} from the lines that it crosses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} samples are flagged '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has been relocated, so its times no longer belong to its places. Convert the picks as tracked, and relocate those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a {VELOCITY_MODEL} or a {SNOW_DENSITY}, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{VELOCITY_MODEL} has its own velocity in ice, so {ICE_VELOCITY} was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has several sites. Select the one at the core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: '{}' is compared by {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tie is no better than chance (p = {:.2f}): unrelated logs match as well. It moves no depth. Give {TIE_POINTS} that you trust.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trace's phase was turned by {}° to match the reference's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tie is hardly better than chance (p = {:.2f}). Check it at a known horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No edit is chosen. Say where to trim or split, or set {REVERSE} or {JOIN}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{JOIN} needs two lines or more, and no split in the same run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} traces, {:.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the archives take CSV. End the name with .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no date, which the archive will ask for. Set {DATE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bedmap expects heights above the ellipsoid, and these were written as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Written: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{DATE} cannot be '{}'. Write it as 2026-05-10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights are written as they are. Set {HEIGHT_DATUM}, or tell the archive of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no density log the ice is taken as bare. Under firn, depths will be about 10 m too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either a log as {INPUT}, or maps of the climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a density log as {INPUT}, or both {TEMPERATURE} and {ACCUMULATION}. Where there is no firn, tick {BARE_ICE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{}' is gridded as {}, on {} × {} cells of {:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{MAP} must end with .pdf, .png or .svg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds no picks. Choose tables or .mat files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds no radar files. Choose the folder with the .DT1, .rd3, .DZT, .GPZ, .iprb, .sgy, .h5, .mat or .nc files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{CLOCK_OFFSET} and {TIME_SCALE} were not used: they apply to a track given as {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first {} records are shown here. The output {PLOTS} has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the only core's log as {LOG}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first breaks are from filtered records, and may be a cycle early. That is not in the errors. Pick the records as they were recorded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No first break comes from the bed. That needs offsets of over four times its depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line was shot one way only, so the bed is assumed to be parallel to the surface. Its errors allow for a dip of {DIP_SD}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has been relocated before. Use the picks as converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Relocated depths count from the surface, not from the core's zero. Do not date them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no pick has both a position and a depth. Run {depth_convert} first, on lines with GPS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} already holds a survey. Choose a new folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no velocity model the firn is taken as solid ice, so the accumulation is too high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} picks are not on {FLOW_SPEED}, and are not judged by it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no bed picks, thinning by flow is not corrected, and the accumulation of deep layers is too low. Track the bed too, or set {ICE_THICKNESS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ignoring thinning makes the accumulation up to {:.0%} too low, for {}. The field 'thinning' has that share.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} picks lie at or under the bed, and get no accumulation. Check both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {} picks the ice has come so far that their accumulation is not that of their place. They are flagged '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On {} cells, only the largest overdeepenings show. See {CELL_SIZE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times with no error of their own were given {:.2g} ms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The moveout of the reflections gives {:.0f} ± {:.0f} m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing measures the velocity in ice, so {:.0f} ± {:.0f} m/s was assumed. Set {VELOCITY} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other spreads nearby gave the dip across the line of {} shots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} does not suit the geophones of shot {}. The field 'method' says what was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shot {} was left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No shot could be solved. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}, and {:.0f} was used. The bed may be curved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The points are flagged '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shot {}: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}. With what ice usually has, {:.0f} m/s was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks are converted as they were before: at {:.2f} m/µs, with {:.2f} m for the firn. The firn keeps its error too: {FIRN_SPREAD} needs a {VELOCITY_MODEL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks lie up to {:.0f} km from where the firn is known. Their errors allow for its change over that way. A log or a climate from nearer by would be better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} had depths that were {:+.1f} m from these, and does not say how they were converted. If there is firn, give its {VELOCITY_MODEL}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} points are not on the DEM, and keep their own surface height if they have one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} picks are more likely wrong than right. They are flagged '{}', and are left out of grids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths are on the core's scale, whose zero lies {:.1f} m below the surface. Elevations allow for that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks' ages and accumulation rest on their old depths. Date them again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The velocity model has no position, so its firn is taken to be that of all picks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} had depths with a firn correction, which were {:+.1f} m from these. To keep it, leave {ICE_VELOCITY}, its error and the conditions unset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no {VELOCITY_MODEL}, the firn is taken as that of central Greenland. The offset is then only good to {:.0f} m, and depths in the firn may be off by as much.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: its densities give the firn's velocities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no confident pick of a layer on {} near its trace {}, so no layer is matched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the tie is no better than chance (p = {:.2g}, where {:g} is needed), and changes no depth. Check that the log is this site's, and that the radar shows layers over its depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no line passes within {:g} m of it; the nearest is {}, {:.0f} m away. Check {LOCATION}, or raise {MAX_DISTANCE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no time zero, so the offset includes its delay. Run {process_radar}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its depths reach {:g} m, below any core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} does not vary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the log hardly reaches the ice, whose velocity stays near the given one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it ties only if its depths are in {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the tie gives {:.1f} m/µs, and the velocity model {:.1f}. The layers may lie otherwise at the core than under the line, or the radar's clock may be off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no depth_m, twtt_ns or elevation_m to compare. Use {import_picks} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the rows of line {} are in no order of travel, as after sorting by depth or latitude. Restore their order, or give them the fields 'line' and 'trace'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rows of line {} zigzag, and were put in order along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} crossings of {} are checked by no other, so their misfits were not levelled away. That needs a line to cross the others twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the higher lines to the lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {}, the surface changes by {:+.1f} m at {} crossings. There the bed's elevations were compared, and not its depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {}, {} differs by {:+.1f} {} that the picks' heights do not explain. That was not levelled. Check each date's heights, their datum, and its velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One core is given twice. Leave one of its tables out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} was converted without the tied {VELOCITY_MODEL}, so its depths are not the core's. Run {depth_convert} with it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no layers, only the bed. Track them with {track_horizons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions. Use picks from lines with GPS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has the layers' ages. Leave {SECOND_AGES} out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These hold no capacitances, and were left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give {INPUT} or a bench's {SECTIONS}, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no log. Give one as {INPUT}, or a bench's {SECTIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The densities are {:+.0f} % from the density log's, which their errors do not explain. Check the calibration, any {EMPTY_CAPACITANCE}, and that both logs are of one core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no pick{} with a depth and a place on Earth. Run {depth_convert} first, on lines with GPS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} picks{} have no depth or no position, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths are written from the surface, {:.1f} m above the core's zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bedmap's header still lacks {}. Give them as {METADATA}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some layers have no age. To give them one, run {date_horizons} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This format has ages before 1950, and the picks' count from the survey. Set {DATE}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no layers, only the bed. Choose another {FORMAT}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IsoInv needs the ice thickness, and {} has no bed. Track it too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{METADATA} has '{}', which is no key=value of Bedmap's. Its keys are: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: solid ice is taken to have a permittivity of {:.2f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its permittivities are near {:g}, and dry firn's are from 1 to 3.2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions. Use lines or picks with GPS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no value along {LINES}. Check the CRS of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} was read in kelvin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has values near {:g} along {LINES}, and firn needs {:g} to {:g}. Check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no value from {:g} to {:g} along {:.0%} of {LINES}. The nearest firn is used there, which is wrong on bare ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps of the climate need {LINES}, and both a temperature and an accumulation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The two maps have no values at the same part of {LINES}. Check their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between {} sites, the maps' air content is missed by up to {:.1f} m. For more detail, give the lines in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has values near {:.0f}, and was read in mm w.e./a, or kg/m² a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The site is the middle of the gather's GPS positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The folder holds no radar file. Choose a gather, or a table of times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: with several gathers, each row's 'site' must name its own ({}), but some have '{}'. Fill in that column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The water content is negative: the waves are faster than in dry ice, so there is air in it. If that is firn, set {MEDIUM} to firn, or deep picks will be too deep.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of the {} sites have no position. To convert depths with them, give them one, or select a single site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds several lines; {} was analysed. For another, import the file and choose its .nc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{EDITED_PICKS} has no row for this site, so it was picked automatically.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{FIRST_OFFSET}, {OFFSET_STEP} and {EDITED_PICKS} are for recorded gathers. Leave them empty, and edit the table of times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About a common midpoint a slight dip changes nothing, so {DIP} was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{EDITED_PICKS} are of the site '{}', and were used for '{}'. If that is another gather, the result is wrong: leave them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gather {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:.0%} of the outline is taken as a margin where the ice ends. Cross-validation gives the guide by shape{} a weight of {:.0%}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few soundings lie within {} for it to guide the bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to grid. Give points as {INPUT}, or {BED_POINTS}.</source>
      <translation>Es gibt nichts zu rastern. Geben Sie Punkte als {INPUT} oder {BED_POINTS} an.</translation>
    </message>
    <message>
      <source>{} has no positions to grid. Import the lines again with {POSITIONS}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{CRS} must be projected, so that cells have a size in metres. Choose UTM or polar stereographic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no polygon. Give the glacier's outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} crosses itself at {:.7g}, {:.7g}. Mend it there, or with QGIS's Fix geometries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depths are from {}, and were gridded as they are. If the surface has changed between those, give a {DEM} of one date, or grid each date alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seismic points belong to the horizon '{}', and were not joined with {}. If that is the bed, rename it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no value of '{}' at any position. Check {FIELD}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{:.0%} of the volume is far from any sounding, and {:.0%} of it lies in cells that the map leaves blank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{EXTENT} cuts the outline, so the volume and the totals are of a part of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevations are only guided by the outline if there is a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The soundings of {} lie along one straight line, so this is a profile and has no volume. A map needs a second line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizon {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid's height is not known here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The glacier may have changed, or the height datums differ. {} Set {HEIGHTS} to own if the glacier has changed; to to_sea_level or to_ellipsoid to convert the picks' heights to the DEM's datum; or to dem if they are wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM lies {:+.1f} m from the surface of {}, mostly {:+.1f} to {:+.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} does not give the geoid's height in metres at every pick. Choose another {GEOID}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ has no geoid here, or {} has no CRS. Give a raster of the geoid as {GEOID}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks' heights were moved by {:+.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} is on that datum already, so nothing was converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid and the ellipsoid are {:.0f} m apart here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} That is the geoid's height here, so it was taken as another height datum, and converted. If the glacier has changed by that much, set {HEIGHTS} to own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> It is the same everywhere, as a wrong height datum would be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} That was taken as a change of the glacier, so the bed stays where the picks put it.{} If their heights are wrong, set {HEIGHTS} to dem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} With this {HEIGHTS}, that counts as a change of the glacier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} The DEM's heights are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bed's thickness and volume are as of the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} No datum and no glacier explains that: one of them may be in feet, or unmeasured. The DEM's heights are used. If they are the wrong ones, leave the DEM out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM lies below the bed at {} picks, where the ice was taken as gone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{AGES} cannot be '{}'. Give up to {} ages in years, above zero, as in 500, 11700.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no confident picks of layers with a depth and one age each. Check them, and run {date_horizons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} picks cross a layer of another age. Check the tracking.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picks carry no core's scale, so depth is taken as a smooth curve of age.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The oldest dated layer is of {:.6g} years, so there is no depth for {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} picks and erasures made by hand were kept from {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} edited picks of {} have moved with the echoes, on traces {}. They count as doubtful until you accept them in the dock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {}, these lines go, lose traces or become other recordings, so picks on them may belong to no line: {}. To keep them, cancel and choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The positions or the echoes of these lines in {} change: {}. If they have picks, run {track_horizons} into their file again. It carries your edits across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} edits of {} were left out: {} no longer has their traces, is another recording, or has another sample interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no line '{}'. Set {LINES} to some of: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{SPLIT_AT} cannot be '{}'. Write numbers, as in: 120.5; 300</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} does not reach past {}, and was not split there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are all at one place, or the {EXTENT} is empty. Check the layers and their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds means over glaciers or their parts, which are no soundings. Of GlaThiDa, import point.csv or TTT.csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no {LOCATION}, and is drawn at the end of each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} of {} probes have no pick within {MAX_DISTANCE}, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its depths give {:.3g} m/µs, which no snow has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no confident pick of '{}' with a position. Check {HORIZON}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probe {} is {:+.2f} m from the radar's depth, and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As dry snow, {:.0f} m/µs would be {:.0f} kg/m³, so it is probably wet. The depths hold, but for the mass, calibrate again with a {SNOW_DENSITY}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the depth is column {}, in {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the snow comes out faster than light. Check the picks' time zero and antenna separation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights of {} count from the ellipsoid and those of {} from sea level, which may be 100 m apart. Give a DEM, or import them apart with a {HEIGHT_OFFSET}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no positions. It can be processed and tracked, but not mapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The files do not say what their heights count from. Set {HEIGHT_DATUM} if you know it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no power_db. Picks have none if their line had AGC, or a gain in another program, since that cannot be undone: process the raw line without it, and track that. A table with powers is given here directly, not through {import_picks}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no depths. Run {depth_convert} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the echoes' depths vary too little, against the scatter of their power, to show the attenuation. It needs a bed with relief, or three or more layers far apart. Set {ATTENUATION} to a value from elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: the echoes fade less than spreading alone makes them ({:.1f} dB/km). Their power has had a gain, or the deep bed is the bright one. Use data with no gain, or in the second case set {ATTENUATION}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bed gives {:.1f} dB/km, and the colder layers {:.1f}. The deep bed is probably the bright one, and its reflectivity too low here. Set {SOURCE} to layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attenuation is that among the layers. The warmer ice below them loses more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{WINDOW} is too short for {:.0f} km of lines. Raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no surface heights, the surface is taken as level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks that do not say are taken as migrated along their lines. {MIGRATED} sets that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing shows the dip across the line at {:.0%} of the bed's picks. Their errors were widened, and they are flagged '{}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section {} has no length, or over {:,} samples. Check the line and {STEP}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section {} does not cross a deepest point. Extend it across the valley.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} holds no SEG-2, SEG-Y or Seismic Unix files. Choose the folder with the shots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reflection is to be after {:.0f} ms and before {:.0f} ms. Check {WINDOW_FROM}, {WINDOW_TO} and {ROUGH_DEPTH}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first breaks have no sharp start, as after a zero-phase filter, and may be a cycle early. They are flagged '{}'. Use the record as it was recorded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reflection at {:.0f} ms may be another wave, and is flagged '{}'. Look at the plot, and set {ROUGH_DEPTH} if it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reflection was found up to {:.0f} ms. {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not read: {}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set a window or {ROUGH_DEPTH}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: it is not clear what to use. Set {FIELD} to one of {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name '{}' does not say what it is, and it was taken as a depth. If it is not, set {QUANTITY}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no horizon '{}'. Set {HORIZON} to one of: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: {} depths and {} dips were used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depths are mapped from the surface, {:.1f} m above the core's zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no value in {:.0%} of the map. The ice surface there was kriged, and its error is not included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no DEM, the ice surface was kriged from the points' own heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{} has no seeds, and no crossing leads a seeded horizon onto it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}: no continuous echo was found among layers. Give seeds; or, for one strong echo such as the ground under snow, set {TARGET} to bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What was understood:
{}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log has a sample every {:.2f} m, over a quarter of a wavelength. It misses the layers that reflect most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to track. Raise {LAYER_COUNT}, or give {SEEDS}.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>