package org.scrambler.api;

/**
 * An eigenvalue λ of one period's transfer matrix M, the stationary ones aside.
 *
 * @param value λ
 * @param residual ‖M x − λ x‖ for its unit vector x
 * @param error an estimate of the absolute error of λ; M is not normal, so it exceeds the residual
 * @param resolved whether λ can be trusted
 */
public record Eigenvalue(Complex value, double residual, double error, boolean resolved) {}
