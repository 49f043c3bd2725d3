# `make` checks every proof, and builds fengrao-verify. docs/mathematics/proofs.md says what that shows.
PROOFS := $(wildcard *.v Basics/*.v Lemmas/*.v Checker/*.v Forms/*.v Structure/*.v)
PROGRAM := integers.ml checker.mli checker.ml reader.ml main.ml
COQ_PATH := -Q . FengRao

.PHONY: all recheck clean
.DELETE_ON_ERROR:

all: build/assumptions.txt fengrao-verify

build/proved: $(PROOFS)
	@command -v coqc >/dev/null || { echo 'Coq is missing: see docs/mathematics/proofs.md' >&2; exit 1; }
	mkdir -p build
	coq_makefile $(COQ_PATH) $(PROOFS) -o Makefile.coq
	$(MAKE) --no-print-directory -f Makefile.coq
	touch $@

# Coq lists what each result rests on. Any answer but "nothing" fails the build.
build/assumptions.txt: build/proved
	{ echo 'Require FengRao.Theorems.'; \
	  sed -nE 's/^ *(Theorem|Lemma|Corollary|Example|Definition) +([^ :]+).*/Print Assumptions Theorems.\2./p' Theorems.v; \
	} > build/Assumptions.v
	coqc $(COQ_PATH) build/Assumptions.v > $@
	@if grep -v '^Closed under the global context$$' $@; then echo 'A theorem rests on an assumption.' >&2; exit 1; fi
	@test -s $@ && echo "None of the $$(wc -l < $@) results of Theorems.v rests on an assumption."

fengrao-verify: build/assumptions.txt Program/Extraction.v $(wildcard Program/*.ml)
	cp Program/Extraction.v Program/*.ml build
	cd build && coqc -Q .. FengRao Extraction.v
	cd build && ocamlfind ocamlopt -package zarith -linkpkg $(PROGRAM) -o ../$@

# Coq's second, smaller checker goes through the compiled proofs, and the standard library under them.
recheck: build/assumptions.txt
	coqchk -silent -o $(COQ_PATH) FengRao.Theorems > build/recheck.txt 2>&1 || { cat build/recheck.txt; exit 1; }
	@cat build/recheck.txt; grep -q 'Axioms: <none>' build/recheck.txt

clean:
	rm -rf build fengrao-verify Makefile.coq* .Makefile.coq.d
	find . \( -name '*.vo*' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
