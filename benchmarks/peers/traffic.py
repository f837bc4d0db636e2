"""Times SciPy on the traffic equations alone: traffic.py bicgstab|direct MODEL.bin

Prints the median seconds and the sum of the flows. Building the matrix is not timed.
"""

import inspect
import statistics
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse import linalg

method, path = sys.argv[1:]
data = np.fromfile(path, dtype=">f8").astype(float)
size = int(data[0])
arrivals = data[2 : 2 + size]
source, target, probability = data[2 + 2 * size :].reshape(-1, 3).T
routing = sparse.coo_matrix((probability, (target.astype(int), source.astype(int))), (size, size))
matrix = (sparse.identity(size) - routing).asformat("csc" if method == "direct" else "csr")
tolerance = "rtol" if "rtol" in inspect.signature(linalg.bicgstab).parameters else "tol"


def solve():
    if method == "direct":
        return linalg.spsolve(matrix, arrivals)
    return linalg.bicgstab(matrix, arrivals, atol=0, **{tolerance: 1e-12})[0]


flows = solve()
seconds = []
while len(seconds) < 5 or sum(seconds) < 1:
    start = time.perf_counter()
    solve()
    seconds.append(time.perf_counter() - start)
print(statistics.median(seconds), float(flows.sum()))
