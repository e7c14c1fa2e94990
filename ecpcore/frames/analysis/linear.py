"""One factorisation of a symmetric matrix, dense in NumPy or sparse in SciPy."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ecpcore.errors import SolverError

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
# Up to this many nodes a dense matrix is quicker than loading SciPy.
MAX_DENSE_NODES = 200


def factorise(blocks: Floats, places: Indices, size: int, shift: float = 0.0) -> Callable[[Floats], Floats]:
    """A solver for the sum of the square `blocks`, each at its row of `places`; -1 leaves a place out.

    The matrix is scaled to a unit diagonal, to which `shift` is added.
    """
    width = places.shape[1]
    rows, columns = np.repeat(places, width, axis=1).ravel(), np.tile(places, width).ravel()
    kept = (rows >= 0) & (columns >= 0)
    rows, columns, values = rows[kept], columns[kept], blocks.ravel()[kept]
    diagonal = np.bincount(rows[rows == columns], values[rows == columns], size)
    scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
    values = values * scale[rows] * scale[columns]
    solve: Callable[[Floats], Floats]
    try:
        if size <= 3 * MAX_DENSE_NODES:
            matrix = np.bincount(rows * size + columns, values, size * size).reshape(size, size)
            solve = np.linalg.inv(matrix + shift * np.eye(size)).__matmul__
        else:
            from scipy.sparse import csc_array, eye_array
            from scipy.sparse.linalg import splu

            sparse = csc_array((values, (rows, columns)), shape=(size, size))
            sparse = sparse + shift * eye_array(size, format="csc")
            solve = splu(sparse, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}).solve
    except (np.linalg.LinAlgError, RuntimeError) as error:
        raise SolverError("the stiffness matrix is singular") from error
    return lambda loads: scale[:, None] * solve(scale[:, None] * loads)
