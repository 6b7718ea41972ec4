package org.scrambler.api;

/**
 * What a run may use.
 *
 * @param threads the number of threads; no result may depend on it
 * @param memory the bytes that engines may allocate
 */
public record Machine(int threads, long memory) {}
