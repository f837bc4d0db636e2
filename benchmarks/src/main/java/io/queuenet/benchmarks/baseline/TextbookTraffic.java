package io.queuenet.benchmarks.baseline;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** The traffic equations of one open class, by plain iteration and by EJML's sparse LU. */
public final class TextbookTraffic {
  private static final double TOLERANCE = 1e-12;

  private TextbookTraffic() {}

  public static double[] iterate(FlatNetwork network) {
    return iterate(
        network.routing(), network.routing().probability(), network.stops().arrivalRate());
  }

  /** Solves x = source + Wᵀx, passing each station's pending flow on in turn (Gauss-Seidel). */
  static double[] iterate(Transitions rows, double[] weight, double[] source) {
    double[] total = new double[source.length];
    double[] pending = source.clone();
    for (boolean moving = true; moving; ) {
      moving = false;
      for (int i = 0; i < total.length; i++) {
        double flow = pending[i];
        pending[i] = 0;
        total[i] += flow;
        moving |= Math.abs(flow) > TOLERANCE * Math.abs(total[i]);
        for (int move = rows.start()[i]; move < rows.start()[i + 1]; move++) {
          pending[rows.target()[move]] += flow * weight[move];
        }
      }
    }
    return total;
  }

  /** Returns I - Pᵀ. */
  public static DMatrixSparseCSC matrix(Transitions rows) {
    int size = rows.size();
    DMatrixSparseTriplet entries =
        new DMatrixSparseTriplet(size, size, size + rows.target().length);
    for (int i = 0; i < size; i++) {
      double diagonal = 1;
      for (int move = rows.start()[i]; move < rows.start()[i + 1]; move++) {
        if (rows.target()[move] == i) {
          diagonal -= rows.probability()[move];
        } else {
          entries.addItem(rows.target()[move], i, -rows.probability()[move]);
        }
      }
      entries.addItem(i, i, diagonal);
    }
    return DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size));
  }

  public static double[] factorise(DMatrixSparseCSC matrix, double[] arrivals) {
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(matrix)) {
      throw new IllegalStateException("EJML finds the traffic equations singular");
    }
    DMatrixRMaj flows = new DMatrixRMaj(arrivals.length, 1);
    solver.solve(new DMatrixRMaj(arrivals), flows);
    return flows.data;
  }
}
