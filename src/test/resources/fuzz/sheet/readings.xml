<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="s"><v>3</v></c></row>
<row r="2"><c t="inlineStr"><is><t>Desk</t></is></c><c><v>900</v></c><c><v>1.5</v></c><c s="1"><v>46106.35</v></c></row>
<row r="3"><c r="B3"><v>27.12</v></c><c r="C3" s="2"><f>C2*2</f><v>3</v></c></row>
</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>
