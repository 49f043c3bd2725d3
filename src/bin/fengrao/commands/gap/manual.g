# Writes the text of the manual, and its index manual.six, to the folder FENGRAO_MANUAL.
LoadPackage("GAPDoc", false);
doc := Directory(GAPInfo.SystemEnvironment.FENGRAO_MANUAL_SOURCE);;
out := Directory(GAPInfo.SystemEnvironment.FENGRAO_MANUAL);;
tree := ParseTreeXMLString(ComposedDocument("GAPDoc", doc, "fengrao.xml", ReadAsFunction(Filename(doc, "sources.g"))()));;
CheckAndCleanGapDocTree(tree);
GAPDoc2TextPrintTextFiles(GAPDoc2Text(tree, doc), out);
PrintSixFile(Filename(out, "manual.six"), tree, "fengrao");
QuitGap();
