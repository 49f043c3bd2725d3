<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="fengrao">

<TitlePage>
<Title>fengrao</Title>
<Subtitle>Generalized Feng-Rao distances and numbers, with certificates</Subtitle>
<Author>The fengrao project</Author>
</TitlePage>

<TableOfContents/>

<Body>

<Chapter><Heading>Introduction</Heading>

<Section><Heading>What is computed</Heading>
Let <M>S</M> be a numerical semigroup of genus <M>g</M> and conductor <M>c</M>, with the elements
<M>0 = \rho_1 &lt; \rho_2 &lt; \ldots</M>. A <E>divisor</E> of <M>x</M> is an element <M>s</M> of <M>S</M> with
<M>x - s</M> in <M>S</M>. The <E>Feng-Rao distance</E> <M>\delta^r(m)</M> is the least number of divisors that
<M>r</M> elements from <M>m</M> up have between them. For <M>m \geq 2c - 1</M> it is
<M>m + 1 - 2g + E(S, r)</M>, which defines the <E>Feng-Rao number</E> <M>E(S, r)</M>.
<P/>
The <E>oracle</E> is the command <C>fengrao</C>, which finds these values. A <E>certificate</E> is a file that
proves them, and that &GAP; checks by itself. The package replaces no function of <Package>NumericalSgps</Package>.
</Section>

<Section><Heading>Installing</Heading>
The shell command <C>fengrao gap run</C> starts &GAP; with the package loaded.
<P/>
For a &GAP; of your own, write the package out with <C>fengrao gap scripts ~/.gap/pkg/fengrao</C>, and call
<C>LoadPackage("fengrao")</C>. It needs <Package>NumericalSgps</Package> and <Package>GAPDoc</Package>.
If the command is not on the <C>PATH</C>, set <Ref Var="FengRaoOracleProgram"/>. In the project's source,
<C>./configure</C> and <C>make</C> in the folder <F>gap</F> build it with cargo.
</Section>

</Chapter>

<#Include SYSTEM "conjecture.xml">

<Chapter><Heading>The oracle</Heading>

<Section><Heading>Arguments</Heading>
<List>
<Mark><A>s</A></Mark>
<Item>A numerical semigroup, or a string in the notation of the command, such as <C>"suzuki(8)"</C>.
A list of these gives a list with one result each.</Item>
<Mark><A>r</A>, <A>m</A></Mark>
<Item>An integer; a list of integers, in any order; or a string such as <C>"1..g"</C> or <C>"c..2c-1"</C>.
Unless both are integers, the result is a flat list with <A>r</A> outermost, of at most a million values.</Item>
<Mark><A>options</A></Mark>
<Item>A record. <C>timeout</C> is the seconds allowed for each semigroup, <C>budget</C> is the steps allowed for
each value, and <C>method</C> is the name of a method of the command. An unknown option is an error.</Item>
</List>
Warnings are shown through <C>InfoWarning</C>.
</Section>

<Section><Heading>Values and bounds</Heading>
<#Include Label="FengRaoOracleNumber">
<#Include Label="FengRaoOracleDistance">
<#Include Label="FengRaoOracleWitness">
<#Include Label="FengRaoOracleBounds">
<#Include Label="FengRaoOracleTable">
<#Include Label="FengRaoOraclePlot">
<#Include Label="FengRaoOracleCodeBounds">
<#Include Label="FengRaoOracleSemigroup">
<#Include Label="FengRaoOracleSemigroups">
<#Include Label="FengRaoOracleInfo">
</Section>

<Section><Heading>The process</Heading>
The first call starts <C>fengrao serve</C>, which answers later calls too, and ends with &GAP;.
Ctrl-C ends the search and enters a break loop, where <C>return;</C> asks again and <C>quit;</C> gives up.
If the process has ended, or a workspace was restored, the next call starts another.
<#Include Label="FengRaoOracleProgram">
</Section>

</Chapter>

<Chapter><Heading>Certificates and fixtures</Heading>

<Section><Heading>Certificates</Heading>
<#Include Label="FengRaoOracleCertify">
<#Include Label="FengRaoVerify">
</Section>

<Section><Heading>Fixtures</Heading>
<#Include Label="FengRaoWriteFixtures">
</Section>

</Chapter>

</Body>

<TheIndex/>

</Book>
