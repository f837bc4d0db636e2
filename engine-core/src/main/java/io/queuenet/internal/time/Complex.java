package io.queuenet.internal.time;

/**
 * The argument or value of a Laplace transform. Commons Numbers' type would be one more jar for
 * every embedder to save only the arithmetic: the gamma transform, which keeps its digits near 0,
 * would stay.
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public Complex plus(double real) {
    return new Complex(re + real, im);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  /** Returns 1 less this. */
  public Complex complement() {
    return new Complex(1 - re, -im);
  }

  public Complex times(double real) {
    return new Complex(re * real, im * real);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    double scale = Math.abs(other.re) + Math.abs(other.im);
    double a = other.re / scale;
    double b = other.im / scale;
    double norm = a * other.re + b * other.im;
    return new Complex((re * a + im * b) / norm, (im * a - re * b) / norm);
  }

  public Complex power(int exponent) {
    Complex product = ONE;
    Complex square = this;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      product = (rest & 1) == 0 ? product : product.times(square);
      square = square.times(square);
    }
    return product;
  }

  /** Returns the transform at this point of a gamma time with mean 1; constant at SCV 0. */
  public Complex gammaTransform(double scv) {
    if (scv == 1) {
      return ONE.over(plus(1));
    }
    if (scv == 0) {
      return polar(-re, -im);
    }
    double x = re * scv;
    double y = im * scv;
    return polar(-Math.log1p(x * (2 + x) + y * y) / (2 * scv), -Math.atan2(y, 1 + x) / scv);
  }

  private static Complex polar(double logModulus, double angle) {
    double modulus = Math.exp(logModulus);
    return modulus == 0 ? ZERO : new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }
}
