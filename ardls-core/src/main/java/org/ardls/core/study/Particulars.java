package org.ardls.core.study;

import java.util.List;
import java.util.Map;
import org.ardls.api.Preference;
import org.ardls.core.model.GroupRule;

/**
 * What a study holds beside its hierarchy and its answers.
 *
 * @param descriptions by alternative
 * @param attributes by person
 * @param preferences by the path of a criterion; none is {@link Preference#USUAL}
 */
record Particulars(
        Map<String, String> descriptions,
        Map<String, Map<String, String>> attributes,
        GroupRule groupRule,
        Screening screening,
        Map<List<String>, Preference> preferences) {}
