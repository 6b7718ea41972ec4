/**
 * The output folder: what it holds, and how that survives kills, full disks and other processes.
 */
@NullMarked
package org.scrambler.core.store;

import org.jspecify.annotations.NullMarked;
