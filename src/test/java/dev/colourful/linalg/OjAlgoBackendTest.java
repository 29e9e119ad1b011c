package dev.colourful.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ojalgo.OjAlgoUtils;

class OjAlgoBackendTest extends RivalContract {
    /** Above 512 ojAlgo changes to another LU. */
    private static final int LARGE = 513;

    @Override
    Backend backend() {
        return Backends.load("ojalgo");
    }

    @Test
    void theLuForLargeOrdersKeepsTheContractToo() {
        solvesWithTheMatrixAndItsTranspose(LARGE);
        invertsAndUpdatesTheInverse(LARGE);
        invertsAMatrixThatNeedsNoSwaps(LARGE);
        refusesSingularMatricesAndCanBeFilledAgain(LARGE);
    }

    @Test
    void hasAVersionAndOneThread() {
        assertThat(backend().description()).matches("ojAlgo \\d+\\.\\d+\\.\\d+, 1 thread");
        assertThat(OjAlgoUtils.ENVIRONMENT.threads).isOne();
    }
}
