package io.queuenet.benchmarks.baseline;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;

/** Whitt's QNA for one routed class that visits every station, all of them single servers. */
public final class TextbookQna {
  private TextbookQna() {}

  /** Returns the mean customers at each station. */
  public static double[] customers(FlatNetwork network) {
    StopTable stops = network.stops();
    Transitions rows = network.routing();
    int size = stops.count();
    double[] visits = TextbookTraffic.iterate(network);
    double[] flow = new double[size];
    double[] load = new double[size];
    double[] serviceScv = new double[size];
    double[] onward = new double[rows.target().length];
    double[] squares = new double[size];
    double[] constant = new double[size];
    for (int i = 0; i < size; i++) {
      double feedback = 0;
      for (int move = rows.start()[i]; move < rows.start()[i + 1]; move++) {
        feedback += rows.target()[move] == i ? rows.probability()[move] : 0;
      }
      flow[i] = visits[i] * (1 - feedback);
      load[i] = visits[i] * stops.serviceTime()[i];
      serviceScv[i] = feedback + (1 - feedback) * stops.serviceScv()[i];
      double fromService = load[i] * load[i] * Math.max(serviceScv[i], 0.2);
      for (int move = rows.start()[i]; move < rows.start()[i + 1]; move++) {
        int j = rows.target()[move];
        double share = j == i ? 0 : rows.probability()[move] / (1 - feedback);
        double rate = flow[i] * share;
        squares[j] += rate * rate;
        constant[j] += rate * (1 - share + share * fromService);
        onward[move] = rate * share * (1 - load[i] * load[i]);
      }
    }
    double[] weight = new double[size];
    for (int j = 0; j < size; j++) {
      double outside = stops.arrivalRate()[j];
      double streams = flow[j] * flow[j] / (squares[j] + outside * outside);
      double w = 1 / (1 + 4 * (1 - load[j]) * (1 - load[j]) * (streams - 1));
      constant[j] = 1 - w + w * (constant[j] + outside * stops.arrivalScv()[j]) / flow[j];
      weight[j] = w / flow[j];
    }
    for (int move = 0; move < onward.length; move++) {
      onward[move] *= weight[rows.target()[move]];
    }
    double[] arrivalScv = TextbookTraffic.iterate(rows, onward, constant);
    double[] customers = new double[size];
    for (int i = 0; i < size; i++) {
      customers[i] = load[i] + waiting(load[i], arrivalScv[i], serviceScv[i]);
    }
    return customers;
  }

  private static double waiting(double load, double arrivalScv, double serviceScv) {
    double both = arrivalScv + serviceScv;
    double smoothness = Math.max(0, 1 - arrivalScv);
    double correction = Math.exp(-2 * (1 - load) * smoothness * smoothness / (3 * load * both));
    return load * load * both * correction / (2 * (1 - load));
  }
}
