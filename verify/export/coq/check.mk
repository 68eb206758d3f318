# Written by `padecert coq`, after the line that sets MODULES.
PATHS := -Q generated Generated -Q copied Proofs
# Rocq 9 prefers "From Stdlib" and "Abbreviation", but Coq 8 knows neither, nor these warnings.
COMPILE := coqc -q -noglob -w -unknown-warning,-deprecated-from-Coq,-notation-for-abbreviation

checked: axioms.out coqchk.txt

axioms.out: generated/Theorems.vo
	$(COMPILE) $(PATHS) generated/Axioms.v >$@

# The standard library is taken as checked.
coqchk.txt: generated/Theorems.vo
	coqchk -silent -o -bytecode-compiler yes $(PATHS) $(MODULES:%=-norec %) >$@ 2>&1 || \
	    { cat $@ >&2; exit 1; }

%.vo: %.v
	$(COMPILE) $(PATHS) $<

order.mk:
	coqdep $(PATHS) generated/*.v copied/*.v >$@

.DELETE_ON_ERROR:
include order.mk
