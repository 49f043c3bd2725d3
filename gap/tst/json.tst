# Text stays text, in both directions.
gap> START_TEST("json.tst");
gap> read := text -> FengRaoJson.Read(Concatenation(text, "\n"));;
gap> read("""{"a":[1,null,[2,3],[]],"b":{},"c":true,"d":false,"e":18446744073709551615}""");
rec( a := [ 1, fail, [ 2, 3 ], [  ] ], b := rec(  ), c := true, d := false, e := 18446744073709551615 )
gap> read("""["]\"\\\n\u0001é"]""") = ["]\"\\\n\001é"];
true
gap> text := List([0 .. 254], CharInt);;
gap> read(FengRaoJson.Write(text)) = text;
true
gap> Print(FengRaoJson.Write([[1 .. 3], [], "", 1/4, 0.5, true]), "\n");
[[1,2,3],[],"",250000000e-9,500000000e-9,true]
gap> read("[1,,2]");
Error, fengrao sent a reply that cannot be read, at byte 4 of [1,,2]

gap> read("{\"a\":Print(1)}");
Error, fengrao sent a reply that cannot be read, at byte 14 of {"a":Print(1)}

gap> read("{\"a\":1");
Error, fengrao sent a reply that cannot be read, at byte 7 of {"a":1

gap> STOP_TEST("json.tst");
