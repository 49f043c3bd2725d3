# The fixture writer.

##  <#GAPDoc Label="FengRaoWriteFixtures">
##  <ManSection>
##  <Func Name="FengRaoWriteFixtures" Arg="path, semigroups[, options]"/>
##  <Description>
##  Writes a case file for <C>fengrao check</C>, without the command. All its values come from
##  <Package>NumericalSgps</Package>: invariants, divisors, numbers and distances.
##  The options <C>r</C> and <C>m</C> set the ranges. A file that &GAP; did not write is replaced only with
##  <C>force := true</C>.
##  <Example><![CDATA[
##  gap> path := Filename(DirectoryTemporary(), "mine.toml");;
##  gap> FengRaoWriteFixtures(path, [NumericalSemigroup(3, 5)], rec(r := [1 .. 3]));
##  gap> lines := SplitString(StringFile(path), "\n");;
##  gap> Print(lines[Position(lines, "number = [") + 1], "\n");
##      { r = "1..3", expect = [0, 3, 5] },
##  ]]></Example>
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoWriteFixtures");
