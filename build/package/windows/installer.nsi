; windows.sh defines VERSION, FILES and OUT. /S installs silently.
Unicode true
ManifestDPIAware true
RequestExecutionLevel admin
Name "Pawpass"
OutFile "${OUT}"
; The set-up file and the Shell Launcher configuration both expect this folder.
InstallDir "$PROGRAMFILES64\Pawpass"

!include LogicLib.nsh
!include MUI2.nsh
!include x64.nsh

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Pawpass"
!define WEBVIEW "Software\Microsoft\EdgeUpdate\Clients\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}"

!define MUI_ICON "${FILES}/pawpass.ico"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse status text
  MessageBox MB_ICONSTOP "${text}" /SD IDOK
  SetErrorLevel ${status}
  Quit
!macroend

; A program that is running cannot be opened for writing.
!macro RefuseIfRunning program
  ${If} ${FileExists} "$INSTDIR\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${If} ${Errors}
      !insertmacro Refuse 12 "Pawpass is running. Leave the kiosk, and try again."
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

Function .onInit
  ${IfNot} ${RunningX64}
    !insertmacro Refuse 10 "Pawpass needs 64-bit Windows."
  ${EndIf}
  ; Only a runtime for the whole machine will do, because the kiosk has an account of its own.
  SetRegView 32
  ReadRegStr $0 HKLM "${WEBVIEW}" pv
  ${If} $0 == ""
  ${OrIf} $0 == "0.0.0.0"
    !insertmacro Refuse 11 "Pawpass needs Microsoft's WebView2 Runtime. Install it for all users from https://developer.microsoft.com/microsoft-edge/webview2/ and try again."
  ${EndIf}
FunctionEnd

Section
  !insertmacro RefuseIfRunning pawpass.exe
  !insertmacro RefuseIfRunning pawpass-window.exe
  SetRegView 64
  SetShellVarContext all
  SetOutPath "$INSTDIR"
  File "${FILES}/pawpass.exe" "${FILES}/pawpass-window.exe" "${FILES}/shell-launcher.xml" "${FILES}/LICENSE.txt"
  File /r "${FILES}/third-party"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Pawpass.lnk" "$INSTDIR\pawpass-window.exe"
  WriteRegStr HKLM "${LISTING}" DisplayName "Pawpass"
  WriteRegStr HKLM "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${LISTING}" DisplayIcon "$INSTDIR\pawpass-window.exe"
  WriteRegStr HKLM "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKLM "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
SectionEnd

; The data, in each account's own folder, and the set-up file stay.
Section Uninstall
  !insertmacro RefuseIfRunning pawpass.exe
  !insertmacro RefuseIfRunning pawpass-window.exe
  SetRegView 64
  SetShellVarContext all
  Delete "$SMPROGRAMS\Pawpass.lnk"
  Delete "$INSTDIR\pawpass.exe"
  Delete "$INSTDIR\pawpass-window.exe"
  Delete "$INSTDIR\shell-launcher.xml"
  Delete "$INSTDIR\LICENSE.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir /r "$INSTDIR\third-party"
  RMDir "$INSTDIR"
  DeleteRegKey HKLM "${LISTING}"
SectionEnd
