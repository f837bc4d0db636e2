package io.queuenet.planner.internal;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.closed.internal.general.GeneralMva;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.Method;
import io.queuenet.qna.internal.dispersion.Dispersion;
import io.queuenet.qna.internal.dispersion.Rqna;
import io.queuenet.qna.internal.twomoment.Qna;
import io.queuenet.qna.internal.twomoment.Variant;

/** Hands a network to the solver that the method, or the network itself, calls for. */
public record Dispatch(Method method, Execution execution) {
  public FlatResult solve(FlatNetwork network) {
    Execution.checkInterrupt();
    checkApplies(network);
    return solve(FlowSolver.solve(network, execution));
  }

  public FlatResult solve(Flows flows) {
    return switch (choose(flows)) {
      case JACKSON -> Jackson.solve(flows);
      case AUTO -> ClosedSolver.solve(flows, ClosedMethod.AUTO, execution);
      case MVA -> ClosedSolver.solve(flows, ClosedMethod.MVA, execution);
      case CONVOLUTION -> ClosedSolver.solve(flows, ClosedMethod.CONVOLUTION, execution);
      case SCHWEITZER -> ClosedSolver.solve(flows, ClosedMethod.SCHWEITZER, execution);
      case LINEARIZER -> ClosedSolver.solve(flows, ClosedMethod.LINEARIZER, execution);
      case GENERAL_MVA -> GeneralMva.solve(flows, execution);
      case QNA -> Qna.solve(flows, Variant.QNA, execution);
      case QNA_BASIC -> Qna.solve(flows, Variant.BASIC, execution);
      case QNA_1993 -> Qna.solve(flows, Variant.QNA_1993, execution);
      case HEAVY_TRAFFIC -> Qna.solve(flows, Variant.HEAVY_TRAFFIC, execution);
      case RQNA -> Rqna.solve(flows, execution);
      case DISPERSION -> Dispersion.solve(flows, execution);
    };
  }

  /**
   * Returns the method that will run. It stays {@link Method#AUTO} only for a closed or mixed
   * product-form network, where the closed solver chooses by cost.
   */
  public Method choose(Flows flows) {
    checkApplies(flows.network());
    if (method != Method.AUTO) {
      return method;
    }
    boolean productForm = ProductForm.obstacle(flows).isEmpty();
    if (flows.network().hasClosedChain()) {
      return productForm ? Method.AUTO : Method.GENERAL_MVA;
    }
    return productForm ? Method.JACKSON : Method.DISPERSION;
  }

  private void checkApplies(FlatNetwork network) {
    ProductForm.SUPPORT.require(network, method.toString(), "leave it out");
    if (method == Method.AUTO || network.hasClosedChain() == isForClosedNetworks()) {
      return;
    }
    throw new InvalidModelException(
        "method",
        isForClosedNetworks()
            ? method + " needs a class with a population; for an open network use auto or jackson"
            : method + " solves open networks only; with a closed class use auto or mva");
  }

  private boolean isForClosedNetworks() {
    return switch (method) {
      case MVA, CONVOLUTION, SCHWEITZER, LINEARIZER, GENERAL_MVA -> true;
      case AUTO, JACKSON, QNA, QNA_BASIC, QNA_1993, HEAVY_TRAFFIC, RQNA, DISPERSION -> false;
    };
  }
}
