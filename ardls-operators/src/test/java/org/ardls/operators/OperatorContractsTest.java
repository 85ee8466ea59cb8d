package org.ardls.operators;

import org.ardls.api.PrioritizationOperator;
import org.ardls.testkit.OperatorContract;
import org.junit.jupiter.api.Nested;

class OperatorContractsTest {
    private abstract static class Contract extends OperatorContract {
        private final PrioritizationOperator operator;

        Contract(PrioritizationOperator operator) {
            this.operator = operator;
        }

        @Override
        protected PrioritizationOperator subject() {
            return operator;
        }
    }

    @Nested
    class Nrs extends Contract {
        Nrs() {
            super(new RowSums());
        }
    }

    @Nested
    class Nrcs extends Contract {
        Nrcs() {
            super(new ReciprocalColumnSums());
        }
    }

    @Nested
    class Amnc extends Contract {
        Amnc() {
            super(new NormalizedColumnMeans());
        }
    }

    @Nested
    class Ngmr extends Contract {
        Ngmr() {
            super(new GeometricMeans());
        }
    }

    @Nested
    class Ev extends Contract {
        Ev() {
            super(new Eigenvector());
        }
    }

    @Nested
    class Svd extends Contract {
        Svd() {
            super(new SingularVectors());
        }
    }

    @Nested
    class Cosmax extends Contract {
        Cosmax() {
            super(new CosineMaximization());
        }
    }

    @Nested
    class Pigm extends Contract {
        Pigm() {
            super(new PseudoInverseGram());
        }
    }
}
