# The calls to the oracle.

##  <#GAPDoc Label="FengRaoOracleNumber">
##  <ManSection>
##  <Func Name="FengRaoOracleNumber" Arg="s, r[, options]"/>
##  <Returns>the Feng-Rao number <M>E(S, r)</M>, or a list of them</Returns>
##  <Description>
##  It is an error if a value is not proved, as when the time runs out.
##  <Example><![CDATA[
##  gap> s := NumericalSemigroup(8, 10, 12, 13);;
##  gap> FengRaoOracleNumber(s, 2);
##  6
##  gap> FengRaoOracleNumber(s, [3, 1, 2]) = List([3, 1, 2], r -> FengRaoNumber(s, r));
##  true
##  gap> FengRaoOracleNumber([s, NumericalSemigroup(3, 5), "hermitian(4)"], 2);
##  [ 6, 3, 4 ]
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleNumber");

##  <#GAPDoc Label="FengRaoOracleDistance">
##  <ManSection>
##  <Func Name="FengRaoOracleDistance" Arg="s, r, m[, options]"/>
##  <Returns>the Feng-Rao distance <M>\delta^r(m)</M>, or a list of them</Returns>
##  <Description>
##  It is an error if a value is not proved.
##  <Example><![CDATA[
##  gap> s := NumericalSemigroup(8, 10, 12, 13);;
##  gap> FengRaoOracleDistance(s, [1, 2], [30, 55]);
##  [ 8, 28, 11, 34 ]
##  gap> FengRaoDistance(s, 2, 30);
##  11
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleDistance");

##  <#GAPDoc Label="FengRaoOracleWitness">
##  <ManSection>
##  <Func Name="FengRaoOracleWitness" Arg="s, r[, m][, options]"/>
##  <Returns><A>r</A> elements from <A>m</A> up with the fewest divisors, or a list of such sets</Returns>
##  <Description>
##  By default <M>m = \max(2c - 1, 0)</M>. It is an error if a value is not proved.
##  <Example><![CDATA[
##  gap> s := NumericalSemigroup(8, 10, 12, 13);;
##  gap> w := FengRaoOracleWitness(s, 2, 30);;
##  gap> Size(Union(List(w, x -> DivisorsOfElementInNumericalSemigroup(s, x))));
##  11
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleWitness");

##  <#GAPDoc Label="FengRaoOracleBounds">
##  <ManSection>
##  <Func Name="FengRaoOracleBounds" Arg="s, r[, m][, options]"/>
##  <Returns>a record with <C>lower</C> and <C>upper</C>, or a list of them</Returns>
##  <Description>
##  Bounds on the number, or with <A>m</A> on the distance: the best that are proved within the
##  <C>timeout</C> or <C>budget</C> of the options. They are equal if the value is proved, and
##  <K>fail</K> if the <C>method</C> does not apply.
##  <Example><![CDATA[
##  gap> FengRaoOracleBounds("suzuki(8)", 2, rec(timeout := 60));
##  rec( lower := 6, upper := 6 )
##  gap> hard := NumericalSemigroup(101, 127, 149, 173, 211);;
##  gap> known := FengRaoOracleBounds(hard, 100, rec(timeout := 1/2));;
##  gap> known.lower < known.upper;
##  true
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleBounds");

##  <#GAPDoc Label="FengRaoOracleTable">
##  <ManSection>
##  <Func Name="FengRaoOracleTable" Arg="s, r[, m][, options]"/>
##  <Returns>a list of records, one for each value</Returns>
##  <Description>
##  A record has <C>r</C>, <C>m</C> for a distance, <C>value</C>, <C>status</C>, <C>lower</C>,
##  <C>upper</C>, <C>method</C> and <C>form</C>. An empty cell is <K>fail</K>, as is a value that is not
##  proved; <C>reason</C> then says why. The option <C>witness := true</C> adds <C>witness</C>.
##  The option <C>show</C> is a list of more components: any of those of <Ref Func="FengRaoOracleInfo"/>,
##  and <C>"rho"</C> for the <A>r</A>-th element of <A>s</A>.
##  <Example><![CDATA[
##  gap> rows := FengRaoOracleTable(NumericalSemigroup(3, 5), "1..g");;
##  gap> List(rows, row -> [row.r, row.value]);
##  [ [ 1, 0 ], [ 2, 3 ], [ 3, 5 ], [ 4, 6 ] ]
##  gap> row := FengRaoOracleTable("6,8,13", 4, rec(show := ["rho", "genus"]))[1];;
##  gap> [row.value, row.rho, row.genus];
##  [ 11, 12, 12 ]
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleTable");

##  <#GAPDoc Label="FengRaoOraclePlot">
##  <ManSection>
##  <Func Name="FengRaoOraclePlot" Arg="s, r[, m][, options]"/>
##  <Returns>the text of an SVG file</Returns>
##  <Description>
##  Draws the numbers, or with <A>m</A> the distances. <C>FileString</C> saves the picture.
##  <Example><![CDATA[
##  gap> StartsWith(FengRaoOraclePlot("suzuki(8)", [1 .. 3], "0..2c"), "<svg");
##  true
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOraclePlot");

##  <#GAPDoc Label="FengRaoOracleCodeBounds">
##  <ManSection>
##  <Func Name="FengRaoOracleCodeBounds" Arg="s, r[, m][, options]"/>
##  <Returns>a record with <C>rows</C></Returns>
##  <Description>
##  Lower bounds on the <A>r</A>-th generalized Hamming weight of the one-point code of pole order
##  <A>m</A>. The options are those of the operation <C>bounds</C> of <C>fengrao serve</C>:
##  <C>field</C> and <C>length</C>, which a named curve supplies; <C>code</C>, which is <C>"dual"</C>
##  unless it is <C>"evaluation"</C>; <C>k</C>, which chooses codes by dimension in place of <A>m</A>;
##  <C>isometry_dual := true</C>, which says that of codes on a curve of your own;
##  and <C>relative</C>, the pole order of a subcode. With <C>sharing := true</C> each row also has
##  <C>privacy</C>, <C>reconstruction</C>, <C>css_k</C>, <C>css_dz</C> and <C>css_dx</C> for that pair.
##  With <C>latex := true</C> or <C>plot := true</C>, the result has a table or an SVG picture as a string
##  under that name, for <C>FileString</C>; <C>wide := true</C> keeps only the best bounds in the table.
##  <P/>
##  The components <C>code</C>, <C>lower_bound_on</C> and <C>subcode</C> say what is bounded. The rows have
##  <A>m</A> outermost, in increasing order. Each has <C>m</C>, <C>r</C>, the length <C>n</C>, the
##  dimension <C>k</C>, and the bounds <C>order</C>, <C>goppa_like</C>, <C>griesmer</C> and
##  <C>restricted</C>, with <K>fail</K> for what does not apply or is not decided. <C>best</C> is the
##  greatest bound that is proved, and <C>decided</C> says whether all are. The weight is at most
##  <C>upper</C>, and <C>exact</C> says whether <C>best</C> meets that.
##  <Example><![CDATA[
##  gap> code := FengRaoOracleCodeBounds("hermitian(4)", 1, 51,
##  >                                    rec(code := "evaluation"));;
##  gap> List(code.rows, row -> [row.n, row.k, row.best]);
##  [ [ 64, 46, 13 ] ]
##  gap> code := FengRaoOracleCodeBounds("klein", "1..k",
##  >                                    rec(code := "evaluation", k := 4));;
##  gap> List(code.rows, row -> [row.best, row.upper]);
##  [ [ 17, 20 ], [ 20, 21 ], [ 21, 22 ], [ 23, 23 ] ]
##  gap> code := FengRaoOracleCodeBounds("3,5,7", 1, 25,
##  >      rec(code := "evaluation", length := 23, isometry_dual := true));;
##  #I  fengrao: the bounds assume that the codes are isometry-dual, as you said
##  gap> List(code.rows, row -> [row.k, row.best, row.exact]);
##  [ [ 22, 2, true ] ]
##  gap> pair := FengRaoOracleCodeBounds("hermitian(2)", [1, 2], 5,
##  >      rec(code := "evaluation", relative := 3, sharing := true, latex := true));;
##  gap> List(pair.rows, row -> [row.privacy, row.reconstruction]);
##  [ [ 2, 4 ], [ 4, 6 ] ]
##  gap> StartsWith(pair.latex, "\\begin{tabular}");
##  true
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleCodeBounds");

##  <#GAPDoc Label="FengRaoOracleSemigroup">
##  <ManSection>
##  <Func Name="FengRaoOracleSemigroup" Arg="name"/>
##  <Returns>the numerical semigroup that the string <A>name</A> stands for</Returns>
##  <Description>
##  <Example><![CDATA[
##  gap> MinimalGenerators(FengRaoOracleSemigroup("suzuki(8)"));
##  [ 8, 10, 12, 13 ]
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleSemigroup");

##  <#GAPDoc Label="FengRaoOracleSemigroups">
##  <ManSection>
##  <Func Name="FengRaoOracleSemigroups" Arg="options"/>
##  <Returns>a list of at most a million numerical semigroups</Returns>
##  <Description>
##  All those with a <C>genus</C> or a <C>frobenius</C> number, or a range of either. The options
##  <C>multiplicity</C>, <C>embedding_dimension</C> and <C>where</C> restrict them. The last is a list of
##  classes, such as <C>"telescopic"</C> or <C>"not-arf"</C>.
##  <Example><![CDATA[
##  gap> some := FengRaoOracleSemigroups(rec(genus := [1 .. 4],
##  >        embedding_dimension := 3, where := ["not-irreducible"]));;
##  gap> List(some, MinimalGenerators);
##  [ [ 3, 7, 8 ] ]
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleSemigroups");

##  <#GAPDoc Label="FengRaoOracleInfo">
##  <ManSection>
##  <Func Name="FengRaoOracleInfo" Arg="s[, options]"/>
##  <Returns>a record of the invariants that the command <C>fengrao info</C> gives</Returns>
##  <Description>
##  The option <C>show</C> is a list of the only components that are wanted.
##  <Example><![CDATA[
##  gap> FengRaoOracleInfo("klein", rec(show := ["gaps", "arf"]));
##  rec( arf := true, gaps := [ 1, 2, 4 ] )
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleInfo");

##  <#GAPDoc Label="FengRaoOracleCertify">
##  <ManSection>
##  <Func Name="FengRaoOracleCertify" Arg="s, r[, m], path[, options]"/>
##  <Returns>whether the certificate proves every value</Returns>
##  <Description>
##  Writes a certificate of the numbers, or with <A>m</A> of the distances, for <Ref Func="FengRaoVerify"/>.
##  It is about whole ranges, so <C>[2, 5]</C> stands for <C>[2 .. 5]</C>, with a warning.
##  A list of semigroups needs a list of paths.
##  <P/>
##  After a <C>timeout</C> or Ctrl-C the file proves the values that were finished, and the same call goes on
##  from there. Any other file at <A>path</A> is left as it is, with an error.
##  <Example><![CDATA[
##  gap> path := Filename(DirectoryTemporary(), "suzuki-8.cert");;
##  gap> FengRaoOracleCertify("suzuki(8)", [1 .. 2], 30, path);
##  true
##  gap> FengRaoVerify(path).values;
##  [ rec( m := 30, r := 1, value := 8 ), rec( m := 30, r := 2, value := 11 ) ]
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleCertify");

##  <#GAPDoc Label="FengRaoOracleProgram">
##  <ManSection>
##  <Var Name="FengRaoOracleProgram"/>
##  <Description>
##  The command, which is <C>"fengrao"</C> unless you assign another, before or after loading the package.
##  A bare name is sought in the package's folder <F>bin</F>, and then on the <C>PATH</C>.
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoOracleProgram");
