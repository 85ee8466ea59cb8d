@import org.ardls.workbench.http.Site
@param Site.Reach reach
@if(reach == Site.Reach.THIS_MACHINE)
  <div id="reach" class="notice">
    <p><strong>Links work on this computer only.</strong> If you send one to someone, it will not open.</p>
    <details>
      <summary>How others can answer</summary>
      <ul class="notes">
        <li><strong>In one room, on one network:</strong> stop the workbench by closing its text window, and double-click “Start ARDLS for a room”. In a terminal, that is <code>ardls serve --open --host 0.0.0.0</code>. Your decisions stay. Then show the QR code of the open link, or make personal links. Whoever you have invited already needs a new one: open their name.</li>
        <li><strong>Elsewhere:</strong> ask them by phone and let them answer here, or have the workbench run on a server with <code>--public-url</code>.</li>
      </ul>
    </details>
  </div>
@elseif(reach == Site.Reach.NO_NETWORK)
  <p id="reach" class="notice"><strong>Links work on this computer only,</strong> as it is on no network. Join the room’s network, and reload this page.</p>
@elseif(reach == Site.Reach.LOCAL_NETWORK)
  <div id="reach" class="notice">
    <p><strong>Links work on this computer’s network,</strong> while it is awake and the workbench runs. They are not encrypted, so use a network that you trust.</p>
    <details>
      <summary>If a link does not open</summary>
      <ul class="notes">
        <li>A phone must be on the same Wi-Fi, and not on mobile data.</li>
        <li>Allow Java (OpenJDK) through this computer’s firewall, and switch off a VPN.</li>
        <li>A guest or campus network may keep its devices apart. Then let everyone, and this computer, join one phone’s hotspot.</li>
        <li>A link with 127.0.0.1 in it, or one that was made on another network, leads elsewhere. Open the person’s name, and make a new one.</li>
      </ul>
    </details>
  </div>
@endif
