<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <si><t>Point</t></si>
  <si><t>Frequency (MHz)</t></si>
  <si><t>E (V/m)</t></si>
  <si><t>Time</t></si>
  <si><t>Minutes per day</t></si>
  <si><t>KPH</t></si>
</sst>
