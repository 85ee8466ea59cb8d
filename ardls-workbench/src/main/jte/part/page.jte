@import gg.jte.Content
@param String title
@param String problem = ""
@param Content header = null
@param String kind = "wide"
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"historyEnabled":false,"responseHandling":[{"code":"204","swap":false},{"code":"200|409|422|507","swap":true},{"code":"...","swap":false}]}'>
  <title>${problem.isEmpty() ? "" : "Not done: "}${title} · ARDLS</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/workbench.css">
  <script src="/assets/htmx.js" defer></script>
  <script src="/assets/workbench.js" defer></script>
</head>
<body>
@if(header != null)
  <a class="skip" href="#main">Skip to the content</a>
  <header class="top">${header}</header>
@endif
<main id="main" class="${kind}">
  <p id="offline" class="alert" role="alert" hidden>The workbench does not answer, so this page is not up to date and changes are not saved. Load it again.</p>
  <div id="problem" role="alert">@if(!problem.isEmpty())<p class="alert">${problem}</p>@endif</div>
  ${content}
</main>
</body>
</html>
