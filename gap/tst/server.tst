# Whatever became of the process, the next call gives its own answer.
gap> START_TEST("server.tst");
gap> s := NumericalSemigroup(3, 5);; usual := FengRaoOracleProgram;;
gap> folder := DirectoryTemporary();;
gap> pretend := function(name, script)
>        FengRaoOracleProgram := Filename(folder, name);
>        FileString(FengRaoOracleProgram, Concatenation("#!/bin/sh\n", script, "\n"));
>        Process(folder, Filename(DirectoriesSystemPrograms(), "chmod"), InputTextNone(), OutputTextNone(), ["+x", name]);
>    end;;

# One process serves every call, even after an error.
gap> FengRaoOracleNumber(s, 2);
3
gap> first := FengRaoServer.child;;
gap> FengRaoOracleNumber("4,6", 2);
Error, fengrao: in `4,6`: the generators have the common factor 2, so they generate no numerical semigroup
gap> FengRaoOracleNumber(s, 3);
5
gap> IsIdenticalObj(first, FengRaoServer.child);
true

# A program that is absent, and one that answers another request.
gap> FengRaoOracleProgram := Filename(folder, "absent");;
gap> FengRaoOracleNumber(s, 2);
Error, fengrao was not found: put it on the PATH, or set FengRaoOracleProgram
gap> pretend("stale", """read line; echo '{"id":0,"value":1}'; read line""");
gap> FengRaoOracleNumber(s, 2);
Error, fengrao sent a reply to another request
gap> FengRaoOracleProgram := usual;;
gap> FengRaoOracleNumber(s, 4);
6
gap> STOP_TEST("server.tst");
