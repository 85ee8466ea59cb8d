@import java.util.Map
@import org.ardls.core.Consistency
@import org.ardls.core.text.Figures
@import org.ardls.workbench.asking.Interview
@import org.ardls.workbench.store.StudyHead
@param StudyHead study
@param Interview interview
@param Map<Integer, Double> crs
@param int current = 0
<nav id="topics" class="card" data-version="${study.version()}" aria-labelledby="topics-title">
  <h2 id="topics-title">Fill in a whole table</h2>
  <ul class="rows">
    @for(var answers : interview.topics())
      !{int node = answers.topic().node().id();}
      <li><a id="topic-${node}" href="/studies/${study.id()}/topics/${node}" aria-current="${node == current ? "page" : null}">${answers.topic().title()}</a>
        @if(crs.getOrDefault(node, 0.0) > Consistency.ACCEPTABLE_CR)
          <span class="badge caution">CR ${Figures.fixed(crs.get(node), 2)}</span>
        @else
          <span class="count ${answers.isSufficient() ? "done" : ""}">${answers.given().size()} of ${answers.total()}</span>
        @endif
      </li>
    @endfor
  </ul>
  @if(crs.values().stream().anyMatch(cr -> cr > Consistency.ACCEPTABLE_CR))
    <p class="note">A CR above ${Figures.fixed(Consistency.ACCEPTABLE_CR, 2)} means that your answers contradict each other. Open that table to see which to change.</p>
  @endif
</nav>
