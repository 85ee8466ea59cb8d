<a class="brand" href="/studies"><img src="/assets/icon.svg" alt="" width="24" height="24">ARDLS</a>
