<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;V/m&quot;"/></numFmts>
  <cellXfs>
    <xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="14"/><xf numFmtId="9"/>
    <xf numFmtId="46"/>
  </cellXfs>
</styleSheet>
