<Chapter><Heading>Testing a conjecture</Heading>

For two generators, <M>E(S, r) = \rho_r</M>. Does that hold for every telescopic semigroup?
Both sides are <M>r + g - 1</M> for <M>r > g</M>, so it is enough to try <M>r \leq g</M>.

<Section><Heading>The search</Heading>
A telescopic semigroup is symmetric, so its Frobenius number is <M>2g - 1</M>. List them by genus, and for each
the <M>r</M> at which the conjecture fails.
<Example><![CDATA[
gap> telescopic := Concatenation(List([1 .. 45],
>        g -> TelescopicNumericalSemigroupsWithFrobeniusNumber(2 * g - 1)));;
gap> Length(telescopic);
1009
gap> failures := function(s)
>        local numbers;
>        numbers := FengRaoOracleNumber(s, [1 .. Genus(s)]);
>        return Filtered([1 .. Genus(s)], r -> numbers[r] <> s[r]);
>    end;;
gap> counterexamples := Filtered(telescopic, s -> failures(s) <> []);;
gap> Length(counterexamples);
75
]]></Example>
</Section>

<Section><Heading>The first counterexample</Heading>
<Example><![CDATA[
gap> s := counterexamples[1];;
gap> MinimalGenerators(s);
[ 6, 8, 13 ]
gap> r := failures(s)[1];
4
gap> [FengRaoOracleNumber(s, r), s[r]];
[ 11, 12 ]
]]></Example>
A witness shows that <M>E(S, 4) \leq 11</M>. It is four elements from <M>m = 2c - 1</M> up, and
<Package>NumericalSgps</Package> can count their divisors.
<Example><![CDATA[
gap> m := 2 * Conductor(s) - 1;;
gap> w := FengRaoOracleWitness(s, r);;
gap> Size(Set(w)) = r and Minimum(w) >= m;
true
gap> divisors := Union(List(w, x -> DivisorsOfElementInNumericalSemigroup(s, x)));;
gap> Size(divisors) - (m + 1 - 2 * Genus(s));
11
]]></Example>
</Section>

<Section><Heading>A proof</Heading>
A certificate also shows that no four elements do better. &GAP; checks it, and trusts nothing of the oracle.
<Example><![CDATA[
gap> path := Filename(DirectoryTemporary(), "counterexample.cert");;
gap> FengRaoOracleCertify(s, r, path);
true
gap> proved := FengRaoVerify(path);;
gap> proved.semigroup = s and proved.complete;
true
gap> proved.values;
[ rec( r := 4, value := 11 ) ]
]]></Example>
To let a reader check it, send the certificate with the package's file <F>verify.g</F>.
</Section>

</Chapter>
