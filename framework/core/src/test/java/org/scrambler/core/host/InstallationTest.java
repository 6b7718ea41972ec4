package org.scrambler.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class InstallationTest {
  @Test
  void aSlurmJobKeepsToItsOwnCpus() {
    assertThat(Installation.threads(64, Map.of("SLURM_CPUS_PER_TASK", "4"))).isEqualTo(4);
    assertThat(Installation.threads(64, Map.of("SLURM_CPUS_ON_NODE", "2"))).isEqualTo(2);
    assertThat(Installation.threads(2, Map.of("SLURM_CPUS_PER_TASK", "4"))).isEqualTo(2);
    assertThat(Installation.threads(64, Map.of())).isEqualTo(64);
  }
}
