<?xml version="1.0" encoding="UTF-8"?>
<!-- "pawpass kiosk enable" overwrites this file. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <!-- Leaving these two out would bring back Openbox's own shortcuts. -->
  <keyboard/>
  <mouse/>
  <desktops><number>1</number></desktops>
  <applications>
    <application class="*"><decor>no</decor></application>
  </applications>
</openbox_config>
