@import org.ardls.workbench.http.Problem
@param Problem problem
!{String title = switch (problem.status()) { case 401 -> "This page needs a link"; case 403 -> "This is not open to you"; case 404 -> "Nothing is here"; case 429 -> "One moment, please"; default -> "That could not be done"; };}
@template.part.page(title = title, kind = "narrow", content = @`
  <div class="card welcome">
    <h1>${title}</h1>
    <p class="about">${problem.detail()}</p>
    @if(problem.status() != 401)<p class="note">The Back button of your browser leads to where you were.</p>@endif
  </div>
`)
