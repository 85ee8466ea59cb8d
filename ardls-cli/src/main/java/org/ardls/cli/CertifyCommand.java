package org.ardls.cli;

import java.io.IOException;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.io.Certificate;

/** {@code certify}: the proofs, in a form that {@code check} confirms. */
final class CertifyCommand extends StudyCommand {
    @Override
    public String summary() {
        return "A certificate of the proof, which anyone can check.";
    }

    @Override
    public List<Option> options() {
        return optionsWith();
    }

    @Override
    String extension(Invocation call) {
        return "json";
    }

    @Override
    int work(Invocation call, Ardls solver, Study study, Destination destination) throws IOException {
        Certificate certificate = Certificate.of(solver, study);
        certificate.write(destination.writer(false));
        certificate
                .decision()
                .disqualified()
                .forEach(removed -> call.streams.say("note", removed + ", and is in no matrix"));
        int code = call.judge(List.of(certificate.decision()));
        for (Message absence : certificate.summary()) {
            call.streams.say("failed", absence);
        }
        if (certificate.decision().matrices().isEmpty()) {
            call.streams.say("failed", "no matrix was solved, so there is nothing to certify");
            return Main.CHECK_FAILED;
        }
        return certificate.uncertified().isEmpty() ? code : Main.CHECK_FAILED;
    }
}
