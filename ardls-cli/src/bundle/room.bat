@echo off
rem For a double-click: the workbench, which others on this computer's network can reach too.
if exist "%~dp0Start ARDLS.bat" "%~dp0Start ARDLS.bat" --host 0.0.0.0 %*
echo ARDLS cannot run from inside its zip file. Right-click that file, choose "Extract All", and start it from the new folder.
pause
exit /b 3
