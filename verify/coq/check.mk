# Written by `padecert coq`, after the line that sets MODULES.
PATHS := -Q generated Generated -Q copied Proofs

checked: axioms.out coqchk.txt

axioms.out: generated/Theorems.vo
	coqc -q -noglob $(PATHS) generated/Axioms.v >$@

# The standard library is taken as checked.
coqchk.txt: generated/Theorems.vo
	coqchk -silent -o -bytecode-compiler yes $(PATHS) $(MODULES:%=-norec %) >$@ 2>&1 || \
	    { cat $@ >&2; exit 1; }

%.vo: %.v
	coqc -q -noglob $(PATHS) $<

order.mk:
	coqdep $(PATHS) generated/*.v copied/*.v >$@

.DELETE_ON_ERROR:
include order.mk
