package org.ardls.core.group;

import java.util.List;
import java.util.Map;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;

/** The mean of several people's ratings, weighted by their votes, each item over those who rated it. */
public final class RatingMean {
    private RatingMean() {}

    /**
     * The means of one or more people; NaN for an item that none of them has rated.
     *
     * @param grades what each of the scale's grades is worth
     */
    public static Ratings of(List<Response> people, Scale scale, Map<String, Double> grades) {
        Votes shares = new Votes(people);
        double[] sums = new double[people.get(0).answers().size()];
        double[] votes = new double[sums.length];
        for (Response person : people) {
            double[] ratings = Ratings.of(person.answers(), scale, grades);
            for (int item = 0; item < sums.length; item++) {
                if (!Double.isNaN(ratings[item])) {
                    sums[item] += shares.of(person) * ratings[item];
                    votes[item] += shares.of(person);
                }
            }
        }
        for (int item = 0; item < sums.length; item++) {
            sums[item] = Math.min(1, sums[item] / votes[item]);
        }
        return new Ratings(sums);
    }
}
