<p class="notice">Links work on this computer only. For others to reach it, start the workbench with <code>--host</code> or <code>--public-url</code>.</p>
