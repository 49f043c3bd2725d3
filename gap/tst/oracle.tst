# The oracle against NumericalSgps, in each shape of argument.
gap> START_TEST("oracle.tst");
gap> all := NumericalSemigroupsWithGenus(5);; s := NumericalSemigroup(4, 6, 9);;
gap> FengRaoOracleNumber(all, [3, 1, 3]) = List(all, s -> List([3, 1, 3], r -> FengRaoNumber(s, r)));
true
gap> FengRaoOracleDistance(all, [2, 1], [9, 6 .. 3])
>    = List(all, s -> ListX([2, 1], [9, 6, 3], {r, m} -> FengRaoDistance(s, r, m)));
true
gap> List(FengRaoOracleWitness(s, [3, 2], 8),
>         w -> Size(Union(List(w, x -> DivisorsOfElementInNumericalSemigroup(s, x)))))
>    = List([3, 2], r -> FengRaoDistance(s, r, 8));
true
gap> FengRaoOracleBounds(s, [2], 8) = [rec(lower := FengRaoDistance(s, 2, 8), upper := FengRaoDistance(s, 2, 8))];
true
gap> [FengRaoOracleNumber([], 2), FengRaoOracleNumber(s, []), FengRaoOracleTable([s], 1, [])];
[ [  ], [  ], [ [  ] ] ]
gap> FengRaoOracleValues(s, [2]) = FengRaoNumber(s, 2);
true
gap> FengRaoOracleColumn(s, [[1 .. 2]], "value") = [[0], [FengRaoNumber(s, 2)]];
true

# NumericalSgps gives this one the generators 4 and 7.
gap> MinimalGenerators(FengRaoOracleSemigroup(NumericalSemigroupByInterval(7/2, 8)));
[ 4 .. 7 ]

# Long lines and large integers. Past the genus, E(S, r) = r + g - 1.
gap> FengRaoOracleNumber(s, [7 .. 50000]) = [7 .. 50000] + 5;
true
gap> FengRaoOracleNumber(s, 10^18) = 10^18 + 5;
true

# What is not proved is never given as a value.
gap> hard := NumericalSemigroup(101, 127, 149, 173, 211);;
gap> List(FengRaoOracleBounds(hard, [100, 1], rec(budget := 10)), b -> b.lower < b.upper);
[ true, false ]
gap> FengRaoOracleTable(hard, 100, rec(budget := 10))[1].value;
fail
gap> FengRaoOracleNumber(hard, [1, 100], rec(budget := 10));
Error, fengrao has not proved every value (the budget ran out); FengRaoOracleBounds gives what is known
gap> FengRaoOracleWitness(hard, 100, rec(budget := 10));
Error, fengrao has not proved every value (the budget ran out); FengRaoOracleBounds gives what is known

# Bad arguments.
gap> FengRaoOracleNumber([3, 5], 2);
Error, the first argument must be a numerical semigroup, a string that names one, or a list of these
gap> FengRaoOracleNumber(s, 2, 8);
Error, usage: FengRaoOracleNumber(s, r[, options])
gap> FengRaoOracleNumber(s, 2, rec(m := 8));
Error, `m` is not an option; usage: FengRaoOracleNumber(s, r[, options])
gap> FengRaoOracleNumber(s, [1,, 2]);
Error, r and m must be integers, lists of at most a million integers, or strings such as "1..g"
gap> FengRaoOracleNumber(s, 0);
Error, fengrao: r must be at least 1
gap> FengRaoOracleNumber("0 5 8", 2);
#I  fengrao: the list was read as generators, of <5,8>; if these are the elements, write elements(0,5,8)
5

# Certificates, at paths that are awkward in JSON and on a terminal.
gap> folder := DirectoryTemporary();;
gap> paths := List(["a \"b\\\023\n.cert", "é.cert"], name -> Concatenation(Filename(folder, ""), name));;
gap> FengRaoOracleCertify([s, "3,5"], [3, 1], paths);
#I  fengrao: the certificate is for all of r = 1..3
[ true, true ]
gap> List(paths, path -> List(FengRaoVerify(path).values, entry -> entry.value))
>    = List([s, NumericalSemigroup(3, 5)], s -> List([1 .. 3], r -> FengRaoNumber(s, r)));
true
gap> FengRaoOracleCertify(hard, 100, Filename(folder, "hard.cert"), rec(budget := 10));
#I  fengrao: the certificate does not prove every value (the budget ran out)
false
gap> STOP_TEST("oracle.tst");
