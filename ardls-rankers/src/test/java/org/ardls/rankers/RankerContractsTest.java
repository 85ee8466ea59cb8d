package org.ardls.rankers;

import org.ardls.api.Ranker;
import org.ardls.testkit.RankerContract;
import org.junit.jupiter.api.Nested;

/** Each ranker under each of its settings. */
class RankerContractsTest {
    @Nested
    class SawByMax extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Saw();
        }
    }

    @Nested
    class SawBySum extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Saw().with("normalization", "sum");
        }
    }

    @Nested
    class SawByMinmax extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Saw().with("normalization", "minmax");
        }
    }

    @Nested
    class WpmByMax extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Wpm();
        }
    }

    @Nested
    class WpmBySum extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Wpm().with("normalization", "sum");
        }
    }

    @Nested
    class WpmByMinmax extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Wpm().with("normalization", "minmax");
        }
    }

    @Nested
    class TopsisByVector extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Topsis();
        }
    }

    @Nested
    class TopsisByMinmax extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Topsis().with("normalization", "minmax");
        }
    }

    @Nested
    class VikorEvenly extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Vikor();
        }
    }

    @Nested
    class VikorBySum extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Vikor().with("v", "1");
        }
    }

    @Nested
    class PrometheeTwo extends RankerContract {
        @Override
        protected Ranker subject() {
            return new Promethee();
        }
    }
}
