# Runs the files of tst/ and the examples of the manual. It needs the command, but no built manual.

LoadPackage("fengrao", false);

CallFuncList(function()
    local doc, chapters, folder, input, i;
    doc := DirectoriesPackageLibrary("fengrao", "doc")[1];
    chapters := ExtractExamples(doc, "fengrao.xml", ReadAsFunction(Filename(doc, "sources.g"))(), "Chapter");
    chapters := Filtered(chapters, examples -> not IsEmpty(examples));
    if IsEmpty(chapters) then
        Error("the manual has no examples");
    fi;
    folder := DirectoryTemporary();
    input := example -> example[1]{[PositionSublist(example[1], "gap> ") .. Length(example[1])]};
    for i in [1 .. Length(chapters)] do
        FileString(Filename(folder, Concatenation("manual-", String(i), ".tst")),
                   Concatenation(List(chapters[i], input)));
    od;
    Print("The manual has ", Sum(chapters, Length), " examples.\n");
    TestDirectory(Concatenation(DirectoriesPackageLibrary("fengrao", "tst"), [folder]),
                  rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
end, []);

# Only an error leads here.
ForceQuitGap(1);
