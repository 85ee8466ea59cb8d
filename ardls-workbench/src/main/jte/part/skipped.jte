@param String columns
@if(!columns.isEmpty())<p id="skipped" class="notice">These columns look like names, times, addresses or free text, and were not kept: ${columns}.</p>@endif
