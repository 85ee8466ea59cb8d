@echo off
rem For a double-click: starts the workbench and opens the browser, or opens it again if it is running.
setlocal DisableDelayedExpansion
title ARDLS
if exist "%~dp0bin\ardls.bat" goto start
echo ARDLS cannot run from inside its zip file. Right-click that file, choose "Extract All", and start it from the new folder.
pause
exit /b 3

:start
echo Starting ARDLS; your browser opens in a moment. Keep this window open while you work, and close it to stop.
call "%~dp0bin\ardls.bat" serve --open %*
set ARDLS_CODE=%ERRORLEVEL%
if "%ARDLS_CODE%"=="0" timeout /t 10 2>nul
if "%ARDLS_CODE%"=="0" exit /b 0
echo This start of ARDLS has ended. Any reason stands above.
pause
exit /b %ARDLS_CODE%
