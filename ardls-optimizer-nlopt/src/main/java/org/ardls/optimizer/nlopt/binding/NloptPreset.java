package org.ardls.optimizer.nlopt.binding;

import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;
import org.bytedeco.javacpp.tools.Info;
import org.bytedeco.javacpp.tools.InfoMap;
import org.bytedeco.javacpp.tools.InfoMapper;

/** Tells JavaCPP how to read nlopt.h. The build generates the class Nlopt and its JNI library from it. */
@Properties(
        value = @Platform(include = "nlopt.h", link = "nlopt@.0"),
        target = "org.ardls.optimizer.nlopt.binding.Nlopt")
public class NloptPreset implements InfoMapper {
    @Override
    public void map(InfoMap infoMap) {
        infoMap.put(new Info("NLOPT_STDCALL").cppTypes().annotations())
                .put(new Info("NLOPT_EXTERN").cppText("#define NLOPT_EXTERN(T) T"))
                .put(new Info("NLOPT_DEPRECATED")
                        .cppText("#define NLOPT_DEPRECATED")
                        .cppTypes())
                .put(new Info("nlopt_opt").valueTypes("nlopt_opt_s").pointerTypes("@ByPtrPtr nlopt_opt_s"))
                .put(new Info(
                                "nlopt_minimize",
                                "nlopt_minimize_constrained",
                                "nlopt_minimize_econstrained",
                                "nlopt_get_local_search_algorithm",
                                "nlopt_set_local_search_algorithm",
                                "nlopt_get_stochastic_population",
                                "nlopt_set_stochastic_population")
                        .skip());
    }
}
