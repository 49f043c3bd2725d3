# The verifier, which is implemented in verify.g.

##  <#GAPDoc Label="FengRaoVerify">
##  <ManSection>
##  <Func Name="FengRaoVerify" Arg="path"/>
##  <Var Name="FengRaoRefusal"/>
##  <Returns>a record of what the certificate proves, or <K>fail</K></Returns>
##  <Description>
##  Checks every step in &GAP;, without the command. The record has the <C>generators</C>, the
##  <C>semigroup</C>, the <C>values</C> that are proved, the <C>bounds</C> on any others that the file asks,
##  and whether it is <C>complete</C>. Check that the semigroup is the one that you mean.
##  <P/>
##  For a file that is refused, the <C>line</C> and the <C>cause</C> are printed, and kept in the record
##  <C>FengRaoRefusal</C>. Its <C>status</C> is 1 if a step does not follow from its proof, and 2 if the file
##  is not a certificate or is past a limit.
##  <P/>
##  The verifier is the one file <F>verify.g</F>. Whoever is sent a certificate needs only that file and
##  <Package>NumericalSgps</Package>.
##  </Description>
##  </ManSection>
##  <#/GAPDoc>
DeclareGlobalName("FengRaoVerify");
DeclareGlobalName("FengRaoRefusal");
