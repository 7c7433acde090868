"""Times SymPy's simplify on the claims of a file that spinice exported. Starting Python and SymPy is not counted."""
import runpy
import sys
import time

import sympy

relations = [relation for claim in runpy.run_path(sys.argv[1])["claims"] for relation in claim["relations"]]
start = time.process_time()
closed = sum(sympy.simplify((relation.lhs - relation.rhs).doit()) == 0 for relation in relations)
print(f"seconds={time.process_time() - start} closed={closed}")
