package org.ardls.report.section;

/** The works that a methods paragraph can cite, in the order of a list of references. */
enum Reference {
    AGOSTON(
            "Ágoston and Csató, 2022",
            "Ágoston, K. C., and Csató, L. (2022). Inconsistency thresholds for incomplete pairwise comparison matrices. Omega, 108, 102576."),
    ALONSO(
            "Alonso and Lamata, 2006",
            "Alonso, J. A., and Lamata, M. T. (2006). Consistency in the analytic hierarchy process: a new approach. International Journal of Uncertainty, Fuzziness and Knowledge-Based Systems, 14(4), 445–459."),
    BOZOKI(
            "Bozóki et al., 2010",
            "Bozóki, S., Fülöp, J., and Rónyai, L. (2010). On optimal completion of incomplete pairwise comparison matrices. Mathematical and Computer Modelling, 52(1–2), 318–333."),
    BRANS(
            "Brans and Vincke, 1985",
            "Brans, J. P., and Vincke, P. (1985). A preference ranking organisation method: the PROMETHEE method for multiple criteria decision-making. Management Science, 31(6), 647–656."),
    CHU(
            "Chu et al., 1979",
            "Chu, A. T. W., Kalaba, R. E., and Spingarn, K. (1979). A comparison of two methods for determining the weights of belonging to fuzzy sets. Journal of Optimization Theory and Applications, 27(4), 531–538."),
    CRAWFORD(
            "Crawford and Williams, 1985",
            "Crawford, G., and Williams, C. (1985). A note on the analysis of subjective judgment matrices. Journal of Mathematical Psychology, 29(4), 387–405."),
    DONEGAN(
            "Donegan and Dodd, 1991",
            "Donegan, H. A., and Dodd, F. J. (1991). A note on Saaty's random indexes. Mathematical and Computer Modelling, 15(10), 135–137."),
    EFRON(
            "Efron and Tibshirani, 1993",
            "Efron, B., and Tibshirani, R. J. (1993). An Introduction to the Bootstrap. Chapman and Hall."),
    FORMAN(
            "Forman and Peniwati, 1998",
            "Forman, E., and Peniwati, K. (1998). Aggregating individual judgments and priorities with the analytic hierarchy process. European Journal of Operational Research, 108(1), 165–169."),
    GOEPEL(
            "Goepel, 2013",
            "Goepel, K. D. (2013). Implementing the analytic hierarchy process as a standard method for multi-criteria decision making in corporate enterprises: a new AHP Excel template with multiple inputs. Proceedings of the International Symposium on the Analytic Hierarchy Process."),
    HESTERBERG(
            "Hesterberg, 2015",
            "Hesterberg, T. C. (2015). What teachers should know about the bootstrap: resampling in the undergraduate statistics curriculum. The American Statistician, 69(4), 371–386."),
    HWANG(
            "Hwang and Yoon, 1981",
            "Hwang, C.-L., and Yoon, K. (1981). Multiple Attribute Decision Making: Methods and Applications. Springer."),
    MACCRIMMON(
            "MacCrimmon, 1968",
            "MacCrimmon, K. R. (1968). Decisionmaking among Multiple-Attribute Alternatives: A Survey and Consolidated Approach. RAND Corporation, RM-4823-ARPA."),
    MILLER(
            "Miller and Starr, 1969",
            "Miller, D. W., and Starr, M. K. (1969). Executive Decisions and Operations Research. Prentice-Hall."),
    OPRICOVIC(
            "Opricovic and Tzeng, 2004",
            "Opricovic, S., and Tzeng, G.-H. (2004). Compromise solution by MCDM methods: a comparative analysis of VIKOR and TOPSIS. European Journal of Operational Research, 156(2), 445–455."),
    PHIPSON(
            "Phipson and Smyth, 2010",
            "Phipson, B., and Smyth, G. K. (2010). Permutation p-values should never be zero: calculating exact p-values when permutations are randomly drawn. Statistical Applications in Genetics and Molecular Biology, 9(1), Article 39."),
    SAATY_1980("Saaty, 1980", "Saaty, T. L. (1980). The Analytic Hierarchy Process. McGraw-Hill."),
    SAATY_2005(
            "Saaty, 2005",
            "Saaty, T. L. (2005). Theory and Applications of the Analytic Network Process. RWS Publications."),
    YUEN(
            "Yuen, n.d.",
            "Yuen, K. K. F. (n.d.). Anchored Regularized Direct Least Squares (ARDLS): Integrating Established Prioritization Operators for Priority Elicitation in the Analytic Hierarchy Process.");

    final String inText;
    final String entry;

    Reference(String inText, String entry) {
        this.inText = inText;
        this.entry = entry;
    }
}
