; For one user, without administrator's rights. build_windows.py defines VERSION, PROGRAM, ICON and OUTPUT.
!ifdef STUB_64
  Target amd64-unicode
!else
  Unicode true
!endif
!include MUI2.nsh
!include FileFunc.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Diecut"

Name "Diecut ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\Diecut"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Diecut"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "Diecut setup"
VIAddVersionKey /LANG=0 LegalCopyright "The Diecut project"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\diecut-window.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Ukrainian
LangString STILL_RUNNING ${LANG_ENGLISH} "Diecut is running. Save your work, close it, and try again."
LangString STILL_RUNNING ${LANG_UKRAINIAN} "Diecut запущено. Збережіть роботу, закрийте програму й спробуйте ще раз."

; A running program cannot be opened for writing.
!macro STOP_IF_RUNNING NAME
  ${If} ${FileExists} "$INSTDIR\${NAME}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${NAME}" a
    ${If} ${Errors}
      MessageBox MB_OK|MB_ICONEXCLAMATION "$(STILL_RUNNING)" /SD IDOK
      SetErrorLevel 2
      Abort
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

; Only what the installer put there: designs that a user keeps beside the program stay.
!macro REMOVE_PROGRAM
  !insertmacro STOP_IF_RUNNING diecut-window.exe
  !insertmacro STOP_IF_RUNNING diecut.exe
  ${If} ${FileExists} "$INSTDIR\_internal\diecut_resources\*.*"
    RMDir /r "$INSTDIR\_internal"
  ${EndIf}
  Delete "$INSTDIR\diecut.exe"
  Delete "$INSTDIR\diecut-window.exe"
  Delete "$INSTDIR\THIRD-PARTY-LICENCES.txt"
!macroend

Section
  !insertmacro REMOVE_PROGRAM
  SetOutPath "$INSTDIR"
  File /r "${PROGRAM}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$DOCUMENTS" ; where the shortcuts start
  CreateShortcut "$SMPROGRAMS\Diecut.lnk" "$INSTDIR\diecut-window.exe"
  CreateShortcut "$SMPROGRAMS\Diecut command line.lnk" "$SYSDIR\cmd.exe" '/K set "PATH=$INSTDIR;%PATH%" & diecut --help'
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Diecut"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\diecut-window.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

Section Uninstall
  !insertmacro REMOVE_PROGRAM
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Diecut.lnk"
  Delete "$SMPROGRAMS\Diecut command line.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
