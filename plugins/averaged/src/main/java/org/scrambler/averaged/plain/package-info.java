/**
 * The mps engine's tasks on a plain matrix product state, which keeps no vacuum apart: profiles,
 * and series under a charge.
 */
@NullMarked
package org.scrambler.averaged.plain;

import org.jspecify.annotations.NullMarked;
