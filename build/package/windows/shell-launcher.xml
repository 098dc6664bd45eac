<?xml version="1.0" encoding="utf-8"?>
<!-- Signs in an account of its own at boot, with Pawpass in place of the desktop. Other accounts keep theirs. -->
<ShellLauncherConfiguration
  xmlns="http://schemas.microsoft.com/ShellLauncher/2018/Configuration"
  xmlns:V2="http://schemas.microsoft.com/ShellLauncher/2019/Configuration">
  <Profiles>
    <DefaultProfile>
      <Shell Shell="%SystemRoot%\explorer.exe" />
    </DefaultProfile>
    <Profile Id="{6F1B0C52-8A47-4D19-9E63-2C7A5D94B0E8}" Name="Pawpass">
      <Shell Shell="&quot;%ProgramFiles%\Pawpass\pawpass-window.exe&quot;" V2:AppType="Desktop" V2:AllAppsFullScreen="true">
        <ReturnCodeActions>
          <!-- A teacher has left the kiosk. Ctrl+Alt+Del then signs out. -->
          <ReturnCodeAction ReturnCode="0" Action="DoNothing" />
        </ReturnCodeActions>
        <DefaultAction Action="RestartShell" />
      </Shell>
    </Profile>
  </Profiles>
  <Configs>
    <Config>
      <AutoLogonAccount />
      <Profile Id="{6F1B0C52-8A47-4D19-9E63-2C7A5D94B0E8}" />
    </Config>
  </Configs>
</ShellLauncherConfiguration>
