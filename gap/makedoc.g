# Builds the manual as text and HTML, and as PDF if there is pdflatex. Run it from this folder.

LoadPackage("GAPDoc", false);
CallFuncList(function()
    local arguments;
    arguments := ["doc", "fengrao", ReadAsFunction("doc/sources.g")(), "fengrao", "MathJax"];
    # Otherwise GAPDoc would write no manual.six, which the help needs.
    if Filename(DirectoriesSystemPrograms(), "pdflatex") = fail then
        Add(arguments, "nopdf");
    fi;
    CallFuncList(MakeGAPDocDoc, arguments);
end, []);
CopyHTMLStyleFiles("doc");

# PackageManager reads this file in the user's own GAP. It leaves out this statement, but would obey QuitGap.
QUIT;
