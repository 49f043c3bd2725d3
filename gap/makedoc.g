# Builds the manual as text, HTML and PDF. Run it from this folder; the PDF needs pdflatex.

LoadPackage("GAPDoc", false);
MakeGAPDocDoc("doc", "fengrao", ReadAsFunction("doc/sources.g")(), "fengrao", "MathJax");
CopyHTMLStyleFiles("doc");
QuitGap();
